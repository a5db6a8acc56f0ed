import { breakingOf } from '#characteristics';
import type { PathRunner } from '#runs/ensemble';
import { createSolver } from '#solver';
import type { Fate } from '#spec/schemas/breaking';
import type { BreakingSetting } from './breaking-options.js';

export function breakingPaths({ problem, tolerance }: BreakingSetting): PathRunner<never, Fate, never> {
  const solver = createSolver();
  return (path) => ({
    kept: breakingOf(solver, problem, () => solver.brownianPath(problem.seed, path), tolerance),
  });
}
