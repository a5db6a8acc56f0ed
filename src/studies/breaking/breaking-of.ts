import { greatest } from '#arrays';
import { requireFollowable } from '#characteristics/sweep';
import type { Increments, Scheme } from '#galerkin';
import type { InitialOf, InitialSource } from '#problem/profile/initial-source';
import { wholeData } from '#problem/profile/whole-record';
import { problemFrom } from '#problem/read-problem';
import type { Solver } from '#solver';
import type { Fate } from '#spec/schemas/breaking';
import { defaultTolerance } from './breaking-options.js';
import { type FateFinder, fateFinder } from './path-fates.js';

/** A `Problem` is one. */
export interface BreakingProblem extends Scheme {
  readonly steps: number;
  readonly origin?: number;
  readonly source?: InitialSource;
}

/** Reading an expression or samples is slow, so it is done once for all the paths of a problem. */
const finders = new WeakMap<object, { tolerance: number; finder: FateFinder }>();

/**
 * When and where one path breaks, if it does within the problem's steps. It is run until two resolutions agree, so
 * `noise` has to start the same path again each time it is called. A problem that was read from a file or by
 * `problemFrom` starts from the data itself, as in `findBreaking`. Any other starts from the series `initial`.
 */
export function breakingOf(
  solver: Solver,
  problem: BreakingProblem,
  noise: () => Increments,
  tolerance: number = defaultTolerance(problem),
): Fate {
  requireFollowable(problem.initial.length);
  const finder = finderFor(problem, tolerance);
  return (finder(solver, noise, { timeIsUp: () => false }, false) as { kept: Fate }).kept;
}

function finderFor(given: BreakingProblem, tolerance: number): FateFinder {
  const known = finders.get(given);
  if (known?.tolerance === tolerance) return known.finder;
  const problem = { ...given, origin: given.origin ?? 0, endTime: given.steps * given.dt };
  if (!isFromSource(problem))
    return fateFinder({ problem: { ...problem, source: undefined }, tolerance, series: problem.initial });
  const finder = fateFinder({ problem, tolerance });
  finders.set(given, { tolerance, finder });
  return finder;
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
