import { NoAnswerError } from '../errors.js';
import type { Increments } from '../noise/brownian.js';
import type { Scheme } from '../scheme/trajectory.js';
import type { Solver } from '../solver.js';
import { powerOfTwoAtLeast } from '../spectral/fourier.js';
import { dx, type Field, maxNorm, minus, valuesOnGrid, wavenumber } from '../spectral/index.js';
import { minimumOf } from './between-labels.js';
import { CharacteristicPath, isNoisy, ResolutionLost } from './path.js';
import { refined, type Resolution, resolutionFor } from './resolution.js';

/** A `Problem` is one. */
export interface BreakingProblem extends Scheme {
  readonly steps: number;
  readonly origin?: number;
}

export type Fate =
  | { readonly broke: false }
  | {
      readonly broke: true;
      readonly time: number;
      /** In [origin, origin + L). */
      readonly position: number;
      /** How far the time moved when the labels and the steps were last doubled. The error is usually far less. */
      readonly timeError: number;
    };

/** The relative error of the time that is aimed at. With noise, its sampling every dt costs more than this. */
export function defaultTolerance(problem: Scheme): number {
  return isNoisy(problem) ? 1e-5 : 5e-7;
}

const MOST_DOUBLINGS = 8;
const MOST_LABELS = 2 ** 21;
/** Beyond this relative error, in the time or in |u|², an apparent breaking may be a loss of resolution. */
const CREDIBLE = 1e-3;

/**
 * When and where one path breaks, if it does within the problem's steps. The resolution is doubled until two runs
 * agree, so `noise` has to start the same path again each time it is called.
 */
export function breakingOf(
  solver: Solver,
  problem: BreakingProblem,
  noise: () => Increments,
  tolerance: number = defaultTolerance(problem),
): Fate {
  if (!isNoisy(problem) && momentumKeepsItsSign(problem.initial)) return { broke: false };
  const attempt = (resolution: Resolution): Attempt =>
    runToEnd(
      new CharacteristicPath(solver, problem, noise(), { ...resolution, leak: CREDIBLE }),
      problem.steps,
    );

  let resolution = resolutionFor(problem, tolerance);
  let coarse = attempt(resolution);
  for (let doublings = 1; ; doublings++) {
    resolution = refined(resolution);
    const fine = attempt(resolution);
    const isLast = doublings === MOST_DOUBLINGS || resolution.labels >= MOST_LABELS;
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

/**
 * Whether m = u − uₓₓ has one sign, to round-off. The flow keeps that sign, and then |uₓ| ≤ |u|: without noise the
 * wave never breaks. No run could show it over a long time, since a may then fall exponentially towards zero.
 */
export function momentumKeepsItsSign(u: Field): boolean {
  const m = valuesOnGrid(minus(u, dx(dx(u))), powerOfTwoAtLeast(Math.max(1024, 16 * u.modes)));
  const roundOff = 16 * Number.EPSILON * maxNorm(u) * (1 + wavenumber(u, u.modes) ** 2);
  const sign = Math.sign(u.coefficients[0]) || 1;
  return minimumOf(m.map((value) => sign * value)).value >= -roundOff;
}
