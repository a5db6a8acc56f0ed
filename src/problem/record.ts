import type { ProblemDefinition } from '#spec/schemas/problem';
import { toSeries } from '#spectral';
import type { Problem } from './problem.js';

/** The problem as a problem file that needs no other file and no default, and reads back to the same bits. */
export function problemRecord(problem: Problem): ProblemDefinition {
  const { initial, origin, dt, endTime, tableau, splitting, sigma, paths, seed } = problem;
  return {
    schemaVersion: 1,
    length: initial.length,
    origin,
    modes: initial.modes,
    dt,
    endTime,
    method: tableau.definition,
    splitting,
    initial: toSeries(initial),
    noise: { sigma: [...sigma] },
    paths,
    seed,
  };
}
