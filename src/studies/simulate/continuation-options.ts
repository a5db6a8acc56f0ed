import { LABELS_PER_UNIT_LENGTH, MOST_LABELS } from '#characteristics/continuation/accuracy';
import type { Continuation } from '#characteristics/continuation/continued-path';
import { requireFollowable } from '#characteristics/sweep';
import { InputError } from '#errors';
import type { Problem } from '#problem/problem';
import { quoted, rounded } from '#text/wording';

export interface SolutionOptions {
  /** The paper's scheme, which is the default, or one of the equation's two solutions past breaking. */
  readonly solution?: 'galerkin' | Continuation;
  /** For those two: the error to stay under, relative to the H¹ norm. Default: 1e-5, or 1e-4 if dissipative and noisy. */
  readonly tolerance?: number;
  /** For those two: this many characteristics, in place of as many as the tolerance needs. */
  readonly labels?: number;
}

export interface ContinuationChoice {
  readonly solution: Continuation;
  readonly tolerance: number;
  readonly labels?: number;
}

/** It returns nothing for the paper's scheme. */
export function continuationChoice(
  problem: Problem,
  options: SolutionOptions,
): ContinuationChoice | undefined {
  const { solution = 'galerkin', labels } = options;
  if (solution === 'galerkin') {
    if ((options.tolerance ?? labels) === undefined) return undefined;
    throw new InputError(
      'A tolerance and labels apply only to the conservative and dissipative solutions. ' +
        'The error of the Galerkin solution is what "wavecheck converge" tells.',
    );
  }
  if (!['conservative', 'dissipative'].includes(solution)) {
    throw new InputError(
      `There is no solution ${quoted(String(solution))}. Choose galerkin, conservative or dissipative.`,
    );
  }
  const { tolerance = solution === 'dissipative' && problem.sigma.length > 0 ? 1e-4 : 1e-5 } = options;
  if (!(tolerance >= 1e-8 && tolerance <= 0.1))
    throw new InputError(`The tolerance must be from 1e-8 to 0.1, not ${tolerance}.`);

  const { length } = problem.initial;
  requireFollowable(length);
  const least = Math.max(32, Math.ceil(LABELS_PER_UNIT_LENGTH * length));
  if (least > MOST_LABELS) {
    throw new InputError(
      `The ${solution} solution takes a length of up to ${MOST_LABELS / LABELS_PER_UNIT_LENGTH}, not ${rounded(length)}.`,
    );
  }
  if (labels !== undefined && !(Number.isInteger(labels) && labels >= least && labels <= MOST_LABELS)) {
    throw new InputError(
      `On this length the number of labels must be a whole number from ${least} to ${MOST_LABELS}, not ${labels}.`,
    );
  }
  return { solution, tolerance, ...(labels !== undefined && { labels }) };
}
