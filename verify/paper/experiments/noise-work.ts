import { weightedDot } from '#arrays';
import type { Trajectory } from '#galerkin';

/** A kick g = G ΔW raises the energy ½|U|² by ⟨Ū, g⟩ + ½|g|². Both take the weights of the H¹ product. */
export function martingaleTerm({ stepper, kick }: Trajectory, weights: Float64Array): number {
  return weightedDot(weights, stepper.state, kick) - weightedDot(weights, kick, kick);
}

/** ½|g|² */
export function itoTerm({ kick }: Trajectory, weights: Float64Array): number {
  return weightedDot(weights, kick, kick) / 2;
}
