import { greatest, range } from '#arrays';
import { noiseTrace } from '#galerkin';
import type { Scenario } from '../cases/scenario.js';
import type { MeanStep } from './mean-steps.js';
import { comparisonBlowUp, sharpEmbeddingSquared } from './riccati.js';

/** The mean slope and the constants of Theorem 3.2, with each C_T term replaced by the remainder that it bounds. */
export interface RiccatiConstants {
  /** y⁰ … y^steps */
  readonly y: readonly number[];
  /** C₂,st = 2C₀² sup Σ bᵢ E|Uᵢ|² */
  readonly stageEnergy: number;
  /** 2 sup |Σ bᵢ E Rᵢ|, for 2C_T N^(−1/2) */
  readonly projection: number;
  /** 2 sup |E T| / τ, for 2C_T τ N^(1/2) */
  readonly temporal: number;
  /** sup |η² − y²|, for C_T τ */
  readonly consistency: number;
  /** C_{N,τ} */
  readonly C: number;
  /** Ĉ_{N,τ} */
  readonly CHat: number;
  /** T*, or NaN where y⁰ does not stay below −√Ĉ until then. */
  readonly blowUp: number;
}

/** No constant is fitted to the differences yᵏ⁺¹ − yᵏ that the theorem bounds: they come from the right side's terms. */
export function riccatiConstants(steps: readonly MeanStep[], scenario: Scenario): RiccatiConstants {
  const { initial, dt, sigma } = scenario;
  const y = [steps[0].Y];
  steps.forEach(({ change }, k) => y.push(y[k] + change));
  const sup = (term: (step: MeanStep, k: number) => number): number =>
    greatest(steps.map((step, k) => Math.abs(term(step, k))));

  const C0squared = sharpEmbeddingSquared(initial.length, true);
  const stageEnergy = 2 * C0squared * sup(({ energy }) => energy);
  const projection = 2 * sup(({ R }) => R);
  const temporal = (2 * sup(({ T }) => T)) / dt;
  const consistency = sup(({ η }, k) => η ** 2 - y[k] ** 2);
  const C = stageEnergy + projection + temporal + consistency;

  // Within a step y moves by at most τ times the sum of the sizes of the terms that drive it.
  const reach = dt * sup(({ V2, U2, Λh, R, T }) => V2 / 2 + U2 + Λh + Math.abs(R) + Math.abs(T) / dt);
  const CHat = C + reach * (2 * sup((_, k) => y[k]) + reach);

  // T* needs C₂,st on all of [0, T*], and past the window the energy goes on growing at the rate |G_N|².
  const growthUntil = (time: number): number =>
    2 * C0squared * noiseTrace(initial, sigma) * Math.max(0, time - dt * steps.length);
  const blowUp = range(50).reduce((time) => comparisonBlowUp(y[0], CHat + growthUntil(time)), 0);
  return { y, stageEnergy, projection, temporal, consistency, C, CHat, blowUp };
}
