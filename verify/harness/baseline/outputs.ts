import { greatest } from '#arrays';
import { messageOf } from '#errors';
import type { PinnedOutput, Readings } from '#spec/schemas/baseline';
import { formatNumber } from '#text/format';
import type { Regression } from './compare.js';

export type OutputRequest = Omit<PinnedOutput, 'readings'>;

/** The numbers that the product gives for a request, each list with the most that a right one may be off. */
export type Observe = (request: PinnedOutput['request']) => Promise<Readings>;

export async function pinOutputs(
  observe: Observe,
  requests: readonly OutputRequest[],
): Promise<PinnedOutput[]> {
  const pins: PinnedOutput[] = [];
  for (const pin of requests) pins.push({ ...pin, readings: await observe(pin.request) });
  return pins;
}

/** Each pin holds its own request and its own allowance, so it outlives changes to either. */
export async function movedOutput(pin: PinnedOutput, observe: Observe): Promise<Regression[]> {
  const changes = await observe(pin.request).then(
    (now) => Object.entries(pin.readings).flatMap(([name, before]) => changeOf(name, before, now[name])),
    (error: unknown) => [`it can no longer be computed: ${messageOf(error)}`],
  );
  const others = changes.length > 1 ? ` (and ${changes.length - 1} more)` : '';
  return changes
    .slice(0, 1)
    .map((change) => ({ where: `pinned output: ${pin.name}`, change: change + others }));
}

function changeOf(name: string, before: Readings[string], now?: Readings[string]): string[] {
  if (!now) return [`"${name}" is gone`];
  if (now.values.length !== before.values.length)
    return [`"${name}" had ${before.values.length} entries and has ${now.values.length}`];
  const move = greatest([0, ...before.values.map((value, j) => Math.abs(now.values[j] - value))]);
  if (move <= before.within) return [];
  return [`"${name}" moved by ${formatNumber(move, 2)}, where ${formatNumber(before.within, 2)} is allowed`];
}
