import { h1Norm, sobolevNorm } from '#spectral';
import { type Request, startOf } from './request.js';

/** What a solver is asked to solve its stage equations to. */
const STAGE_TOLERANCE = 1e-12;

/** The stages' errors enter a step with weights Σ|bᵢ|, which is 4.4 for triple-jump, and norms differ by a factor. */
const GROWTH = 8;

export const SLACK_REASON =
  'stages solved to 1e-12 may move a coefficient by 8e-12 max(1, dt, size of U) a step';

/**
 * How far a coefficient of a right solver's reply may lie from that of the exactly solved scheme. The maximum allows
 * for three kinds of tolerance: absolute on the stages (1), absolute on their slopes (dt), and relative in H¹ (size).
 */
export function slack(request: Request): number {
  const size = h1Norm(startOf(request)) * Math.sqrt(2 / request.length);
  return GROWTH * STAGE_TOLERANCE * request.steps * Math.max(1, request.dt, size);
}

/** How much errors of `slack` in the coefficients can change |U|² in H¹, whose gradient is L (1 − ∂ₓ²)U. */
export function energySlack(request: Request): number {
  return slack(request) * Math.sqrt(2 * request.length) * sobolevNorm(startOf(request), 2);
}
