import { total } from '#arrays';
import { orderGradient, orderOf } from '#numerics/order';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import { CONVERGENCE } from '#spec/published';
import { columnEstimates } from '../estimates.js';
import type { Ladder } from './coupled-runs.js';

const STEPS = CONVERGENCE.coarseSteps;

/** Squared errors: a row for each path, a column for each coarse step. */
type SquaredErrors = readonly (readonly number[])[];

/** The paper's ℰ_τ(T) at each step. */
function rootMeanSquares(squaredErrors: SquaredErrors): Estimate[] {
  return columnEstimates(squaredErrors).map(({ mean, standardError, samples }) => ({
    mean: Math.sqrt(mean),
    standardError: standardError / (2 * Math.sqrt(mean)),
    samples,
  }));
}

/**
 * The least-squares slope of log ℰ_τ against log τ. Its standard error comes from each path's first-order effect on
 * the slope. Squared errors are skewed, but these effects are not: the fit weighs the steps in pairs with opposite
 * signs, and the two errors of a pair have the same distribution up to scale. So Student's t suits small samples too.
 */
function fittedSlope(squaredErrors: SquaredErrors): Estimate {
  const errors = rootMeanSquares(squaredErrors).map(({ mean }, j) => ({ spacing: STEPS[j], error: mean }));
  const gradient = orderGradient(errors);
  const effects = squaredErrors.map((row) =>
    total(row.map((square, j) => (gradient[j] * square) / (2 * errors[j].error))),
  );
  return { ...estimate(effects), mean: orderOf(errors) };
}

/**
 * How far a splitting of order one lies from its own reference, up to a constant. The noise of a fine step arrives
 * i fine steps late, for i = 0 … n − 1, and the mean of i² is n²(1 − 1/n)(1 − 1/2n)/3.
 */
export function firstOrderError(τ: number): number {
  const n = τ / CONVERGENCE.size.dt;
  return τ * Math.sqrt((1 - 1 / n) * (1 - 1 / (2 * n)));
}

/** The slope that the paper's fit gives for a scheme of order exactly one. */
export const FIRST_ORDER_SLOPE = orderOf(STEPS.map((τ) => ({ spacing: τ, error: firstOrderError(τ) })));

/** The fitted slope, less the bias that comes from comparing with a reference whose own step is not zero. */
export function fittedOrder(squaredErrors: SquaredErrors): Estimate {
  const slope = fittedSlope(squaredErrors);
  return { ...slope, mean: slope.mean - (FIRST_ORDER_SLOPE - 1) };
}

/** What all paths show of one scheme at one ε. */
export interface Convergence {
  readonly errors: readonly Estimate[];
  /** Evaluations of the drift on a mean path. */
  readonly work: readonly number[];
  readonly slope: Estimate;
  readonly order: Estimate;
}

export function convergenceOf(ladders: readonly Ladder[]): Convergence {
  const squaredErrors = ladders.map((ladder) => ladder.squaredErrors);
  return {
    errors: rootMeanSquares(squaredErrors),
    work: columnEstimates(ladders.map(({ work }) => work)).map(({ mean }) => mean),
    slope: fittedSlope(squaredErrors),
    order: fittedOrder(squaredErrors),
  };
}
