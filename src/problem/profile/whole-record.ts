import type { ProblemDefinition } from '#spec/schemas/problem';
import { toSeries } from '#spectral';
import type { Problem } from '../problem.js';
import { problemRecord } from '../record.js';
import { type InitialOf, sampledField } from './initial-source.js';

/** Like `problemRecord`, but with the data itself in place of its first N modes. Samples become their series. */
export function wholeProblemRecord(problem: Problem): ProblemDefinition {
  return { ...problemRecord(problem), initial: wholeData(problem) };
}

export function wholeData({
  initial,
  origin,
  source = { series: initial },
}: InitialOf): ProblemDefinition['initial'] {
  if ('expression' in source) return { ...source };
  if ('series' in source) return toSeries(source.series);
  if ('samples' in source) return toSeries(sampledField(source, initial.length));
  const peakons = source.peakons.map(({ position, height }) => ({ position: origin + position, height }));
  return { ...source, peakons };
}
