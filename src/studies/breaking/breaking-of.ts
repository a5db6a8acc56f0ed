import { greatest } from '#arrays';
import {
  type BreakingProblem,
  breakingOf as ofSeries,
  defaultTolerance,
  type PathParts,
} from '#characteristics';
import type { Increments } from '#galerkin';
import type { InitialOf, InitialSource } from '#problem/profile/initial-source';
import { wholeData } from '#problem/profile/whole-record';
import { problemFrom } from '#problem/read-problem';
import type { Fate } from '#spec/schemas/breaking';
import { type FateFinder, fateFinder } from './path-fates.js';

/** Reading the data once serves all paths of a problem. */
const finders = new WeakMap<object, { tolerance: number; finder?: FateFinder }>();

/**
 * When and where one path breaks, if it does within the problem's steps. It is run until two resolutions agree, so
 * `noise` has to start the same path again each time it is called. A problem that was read from a file or by
 * `problemFrom` starts from the data itself, as in `findBreaking`. Any other starts from the series `initial`.
 */
export function breakingOf(
  solver: PathParts,
  problem: BreakingProblem & { readonly source?: InitialSource },
  noise: () => Increments,
  tolerance: number = defaultTolerance(problem),
): Fate {
  if (finders.get(problem)?.tolerance !== tolerance) {
    const whole = { ...problem, origin: problem.origin ?? 0, endTime: problem.steps * problem.dt };
    finders.set(problem, {
      tolerance,
      finder: isFromSource(whole) ? fateFinder({ problem: whole, tolerance }) : undefined,
    });
  }
  const { finder } = finders.get(problem) ?? {};
  if (!finder) return ofSeries(solver, problem, noise, tolerance);
  return (finder(noise, { timeIsUp: () => false }, false) as { kept: Fate }).kept;
}

/** A caller may have put another `initial` into a problem that was read. Its source then says nothing. */
function isFromSource(problem: InitialOf): boolean {
  const { initial, origin, source } = problem;
  if (!source) return false;
  const { length, modes, coefficients } = initial;
  const read = problemFrom({ length, origin, modes, endTime: 1, dt: 1, initial: wholeData(problem) }).problem
    .initial;
  const size = greatest(read.coefficients.map(Math.abs));
  // The upper half of the modes may have been faded out.
  return coefficients.every(
    (value, j) => j > modes || Math.abs(value - read.coefficients[j]) <= 1e-12 * size,
  );
}
