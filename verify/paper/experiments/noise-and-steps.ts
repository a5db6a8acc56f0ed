// What the experiments of Section 4 have in common.
import { paperSigma } from '#galerkin';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { NOISE_MODES } from '#spec/published';

/** One for each cosine and each sine. */
export const INCREMENTS_PER_STEP = 2 * NOISE_MODES;

export function sigmaOf(ε: number): number[] {
  return paperSigma(PAPER_LENGTH, ε, NOISE_MODES);
}

/** Every time in these experiments is a whole number of steps. */
export function stepsTo(time: number, dt: number): number {
  return Math.round(time / dt);
}
