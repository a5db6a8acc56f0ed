import { NoAnswerError } from '#errors';
import type { Increments, Scheme } from '#galerkin';
import type { Fate } from '#spec/schemas/breaking';
import { minimumOf } from './between-labels.js';
import { CharacteristicPath, isNoisy, ResolutionLost } from './characteristic-path.js';
import { refined, type Resolution, resolutionFor } from './label-resolution.js';
import { certainLifespan } from './lifespan.js';
import type { PathParts } from './parts.js';

export type { Fate };

/** A `Problem` is one. */
export interface BreakingProblem extends Scheme {
  readonly steps: number;
  readonly origin?: number;
}

/** The relative error of the time that is aimed at. With noise, its sampling every dt costs more than this. */
export function defaultTolerance(problem: Scheme): number {
  return isNoisy(problem) ? 1e-5 : 5e-7;
}

/** Refinement ends at this many labels over the stride, where a run takes about a minute. */
const MOST_WORK = 2 ** 25;
/** Beyond this relative error, in the time or in |u|², an apparent breaking may be a loss of resolution. */
export const CREDIBLE = 1e-3;

/**
 * When and where one path breaks, if it does within the problem's steps. The resolution is doubled until two runs
 * agree, so `noise` has to start the same path again each time it is called.
 */
export function breakingOf(
  solver: PathParts,
  problem: BreakingProblem,
  noise: () => Increments,
  tolerance: number = defaultTolerance(problem),
): Fate {
  if (!isNoisy(problem) && certainLifespan(problem.initial) > problem.steps * problem.dt)
    return { broke: false };
  const attempt = (resolution: Resolution): Attempt =>
    runToEnd(
      new CharacteristicPath(solver, problem, noise(), { ...resolution, leak: CREDIBLE }),
      problem.steps,
    );

  let resolution = resolutionFor(problem, tolerance);
  let coarse = attempt(resolution);
  for (;;) {
    resolution = refined(resolution);
    const fine = attempt(resolution);
    const isLast = resolution.labels / resolution.stride >= MOST_WORK;
    if (fine.position !== undefined && coarse.position !== undefined) {
      const { time } = fine;
      // Two runs can agree by accident, so no error is claimed far under the one that the steps were chosen for.
      const timeError = Math.max(Math.abs(time - coarse.time), (tolerance / 10) * time);
      if (timeError <= (isLast ? Math.max(tolerance, CREDIBLE) : tolerance) * time)
        return { broke: true, time, position: (problem.origin ?? 0) + fine.position, timeError };
    }
    if (Math.abs(fine.leastA - coarse.leastA) <= fine.leastA / 10) return { broke: false };
    if (isLast) {
      throw new NoAnswerError(
        `Up to ${resolution.labels} characteristics do not settle whether the wave breaks near ` +
          `t = ${Math.min(coarse.time, fine.time).toPrecision(4)}. An earlier endTime may be answered.`,
      );
    }
    coarse = fine;
  }
}

/** A run ends where it breaks, where it loses the solution, or at the last step. */
interface Attempt {
  readonly time: number;
  /** Only if it broke. */
  readonly position?: number;
  /** How far from breaking it ended. NaN unless it reached the last step. */
  readonly leastA: number;
}

function runToEnd(path: CharacteristicPath, steps: number): Attempt {
  try {
    const { breaking, time, labels } = path.advance(steps);
    return breaking ? { ...breaking, leastA: NaN } : { time, leastA: minimumOf(labels.a).value };
  } catch (error) {
    if (error instanceof ResolutionLost) return { time: error.time, leastA: NaN };
    throw error;
  }
}
