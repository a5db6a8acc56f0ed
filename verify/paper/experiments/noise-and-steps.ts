// The noise and the time steps, which all experiments of Section 4 have in common.
import { weightedDot } from '#arrays';
import { paperSigma, type Trajectory } from '#galerkin';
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

/** The last kick g = G ΔW raised the energy ½|U|² by ⟨Ū, g⟩ + ½|g|². `weights` are those of the H¹ product. */
export function workOfKick(
  { stepper, kick }: Trajectory,
  weights: Float64Array,
): { martingale: number; ito: number } {
  const square = weightedDot(weights, kick, kick);
  return { martingale: weightedDot(weights, stepper.state, kick) - square, ito: square / 2 };
}
