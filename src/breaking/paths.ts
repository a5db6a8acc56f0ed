import type { Fate } from '../../spec/schemas/breaking.js';
import { breakingOf } from '../characteristics/breaking.js';
import type { PathRunner } from '../ensemble/ensemble.js';
import { createSolver } from '../solver.js';
import type { BreakingSetting } from './setting.js';

export function breakingPaths({ problem, tolerance }: BreakingSetting): PathRunner<never, Fate, never> {
  const solver = createSolver();
  return (path) => ({
    kept: breakingOf(solver, problem, () => solver.brownianPath(problem.seed, path), tolerance),
  });
}
