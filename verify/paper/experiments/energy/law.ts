// The slope of the mean energy: the paper's prediction, its fit, and how far apart chance can put them.
import { range, total } from '#arrays';
import { type Bound, FALSE_ALARM_RATE } from '#harness';
import { NOISE_MODES, type Size } from '#spec/published';
import { stepsTo } from '../noise-and-steps.js';

/** (1 + m²)⁻³ for each forced mode. */
const GAINS = range(NOISE_MODES).map((index) => (1 + (index + 1) ** 2) ** -3);

/** k_th. It is summed here and not taken from the solver's noise, which it serves to check. */
export function theoreticalSlope(ε: number): number {
  return ε ** 2 * total(GAINS);
}

/** k_fit = Σ tₖ Δℰᵏ / Σ tₖ² is also Σ wₖ (ℰᵏ⁺¹ − ℰᵏ), with these weights wₖ = Σ_{j > k} tⱼ / Σ tⱼ². */
export function fitWeights({ endTime, dt }: Size): number[] {
  const n = stepsTo(endTime, dt);
  return range(n).map((k) => (3 * (n * (n + 1) - k * (k + 1))) / (dt * n * (n + 1) * (2 * n + 1)));
}

/**
 * Without its martingale term a step adds ½|G ΔW|² to the energy. So k_fit / k_th, averaged over the paths, is then
 * Σ aᵢ χᵢ² with known aᵢ, and Lemma 1 of Laurent and Massart (Ann. Statist. 28, 2000) bounds it for any sample size.
 */
export function controlledRatioBound(size: Size): Bound & { atLeast: number; atMost: number } {
  const ofStep = fitWeights(size).map((weight) => weight * size.dt);
  const ofMode = GAINS.map((gain) => gain / (2 * total(GAINS)));
  const squares = (values: number[]): number => total(values.map((value) => value ** 2));
  const length = Math.sqrt((2 * squares(ofStep) * squares(ofMode)) / size.paths);
  const largest = (ofStep[0] * ofMode[0]) / size.paths;
  const x = Math.log(2 / FALSE_ALARM_RATE);
  return {
    atLeast: 1 - 2 * length * Math.sqrt(x),
    atMost: 1 + 2 * length * Math.sqrt(x) + 2 * largest * x,
    reason: 'it is a sum of χ² variables with known weights, held to the bound of Laurent and Massart',
    falseAlarmRate: FALSE_ALARM_RATE,
  };
}
