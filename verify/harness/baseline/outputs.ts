import { greatest } from '#arrays';
import { NoAnswerError } from '#errors';
import type { PinnedOutput, Readings } from '#spec/schemas/baseline';
import { formatNumber } from '#text/format';
import type { Regression } from './compare.js';
import { OUTPUT_EDITION } from './retired.js';

export type OutputRequest = Omit<PinnedOutput, 'readings'>;

/** The numbers that the product gives for a request, or why it gives none. */
export type Observation = Readings | string;

export type Observe = (requests: readonly PinnedOutput['request'][]) => Promise<Observation[]>;

export async function pinOutputs(observe: Observe, pins: readonly OutputRequest[]): Promise<PinnedOutput[]> {
  const observations = await observe(pins.map(({ request }) => request));
  return pins.map((pin, place) => {
    const readings = observations[place];
    if (typeof readings === 'string') throw new NoAnswerError(`"${pin.name}" cannot be pinned: ${readings}`);
    return { ...pin, request: { ...pin.request, edition: OUTPUT_EDITION }, readings };
  });
}

/** The baseline stores the request and the tolerance with each output, so it stays valid if later versions choose others. */
export function movedOutput(pin: PinnedOutput, now: Observation): Regression[] {
  const changes =
    typeof now === 'string'
      ? [`it can no longer be computed: ${now}`]
      : Object.entries(pin.readings).flatMap(([name, before]) => changeOf(name, before, now[name]));
  const others = changes.length > 1 ? ` (and ${changes.length - 1} more)` : '';
  return changes
    .slice(0, 1)
    .map((change) => ({ where: `pinned output: ${pin.name}`, change: change + others }));
}

function changeOf(name: string, before: Readings[string], now?: Readings[string]): string[] {
  if (!now) return [`"${name}" is gone`];
  if (now.form !== before.form || now.values.length !== before.values.length)
    return [`"${name}" has other names or another number of entries`];
  const move = greatest([0, ...before.values.map((value, j) => Math.abs(now.values[j] - value))]);
  if (move <= before.within) return [];
  return [`"${name}" moved by ${formatNumber(move, 2)}, where ${formatNumber(before.within, 2)} is allowed`];
}
