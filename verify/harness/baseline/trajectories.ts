import type { PinnedTrajectory } from '#spec/schemas/baseline';
import { fromSeries, h1Norm, minus, type Series } from '#spectral';
import { formatNumber } from '#text/format';
import type { Regression } from './compare.js';

export type AdvanceTask = PinnedTrajectory['request'];

/** The end states that a solver gives for protocol requests. */
export type Advance = (requests: readonly AdvanceTask[]) => Promise<Series[]>;

/** Fifty steps whose stages are solved to 1e-12 may move an end state by 1e-10; a changed formula moves it by far more. */
const TOLERANCE = 1e-9;

export async function pinTrajectories(
  advance: Advance,
  requests: Readonly<Record<string, AdvanceTask>>,
): Promise<PinnedTrajectory[]> {
  const named = Object.entries(requests);
  const ends = await advance(named.map(([, request]) => request));
  return named.map(([name, request], index) => ({ name, request, end: ends[index] }));
}

/** Each pin holds its own request, so a baseline stays valid when other requests are pinned. */
export async function movedTrajectories(
  pins: readonly PinnedTrajectory[],
  advance: Advance,
): Promise<Regression[]> {
  const ends = await advance(pins.map(({ request }) => request));
  return pins.flatMap(({ name, request: { length }, end }, index) => {
    const pinned = fromSeries(length, end);
    const distance = h1Norm(minus(fromSeries(length, ends[index]), pinned)) / h1Norm(pinned);
    const change = `its end state moved by ${formatNumber(distance, 2)} of its H¹ norm; round-off explains at most ${formatNumber(TOLERANCE)}`;
    return distance <= TOLERANCE ? [] : [{ where: `pinned trajectory: ${name}`, change }];
  });
}
