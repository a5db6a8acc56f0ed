import type { Solver } from '#solver';
import { breakingOf, type BreakingProblem } from '#studies/breaking/breaking-of';

/** When the equation's own solution breaks on one Brownian path; Infinity if it outlasts the problem's steps. */
export function breakingTime(
  solver: Solver,
  problem: BreakingProblem,
  { seed = 0, path = 0, tolerance }: { seed?: number; path?: number; tolerance?: number } = {},
): number {
  const fate = breakingOf(solver, problem, () => solver.brownianPath(seed, path), tolerance);
  return fate.broke ? fate.time : Infinity;
}
