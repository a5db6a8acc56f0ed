import { greatest } from '#arrays';
import { type Field, h1Norm, minus, sobolevNorm } from '#spectral';
import { type Request, startOf } from './request.js';

/** What a solver is asked to solve its stage equations to. */
const STAGE_TOLERANCE = 1e-12;

/** The stages' errors enter a step with weights Σ|bᵢ|, which is 4.4 for triple-jump, and norms differ by a factor. */
const GROWTH = 8;

export const SLACK_REASON =
  'stages solved to 1e-12 may move a coefficient by 8e-12 max(1, dt, size of U) a step';

/**
 * How far a coefficient of a right solver's reply may lie from that of the exactly solved scheme. Its tolerance may be
 * absolute and on the stages (1), absolute and on their slopes (dt), or relative in a norm as strong as H¹.
 */
export function slack(request: Request): number {
  const size = h1Norm(startOf(request)) * Math.sqrt(2 / request.length);
  return GROWTH * STAGE_TOLERANCE * request.steps * Math.max(1, request.dt, size);
}

/** The largest coefficient in size. The mean is one of them, and the top mode counts as much as the first. */
export function largest(u: Field): number {
  return greatest(u.coefficients.map(Math.abs));
}

export function distance(u: Field, v: Field): number {
  return largest(minus(u, v));
}

/** What an error of `slack` does to |U|² in H¹, whose gradient is 2 (1 − ∂ₓ²)U L/2. */
export function energySlack(request: Request): number {
  return slack(request) * Math.sqrt(2 * request.length) * sobolevNorm(startOf(request), 2);
}
