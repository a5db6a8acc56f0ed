// The one estimator of an order of convergence: the p for which errors behave like C hᵖ.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { range, total } from '#arrays';

/** An error that was measured at one resolution. */
export interface ErrorAt {
  /** h or dt, in any unit. */
  readonly spacing: number;
  readonly error: number;
  /** Set if the error is the difference from the answer with this finer spacing, and so is C (hᵖ − finerᵖ). */
  readonly finer?: number;
}

export interface Fit {
  readonly slope: number;
  /** Half the width of the slope's 95% interval, from the scatter about the line. NaN for two points. */
  readonly halfWidth: number;
}

/** The least-squares slope of any y against x is the sum of the y with these weights. */
function slopeWeights(x: readonly number[]): number[] {
  const centre = total(x) / x.length;
  const spread = total(x.map((xi) => (xi - centre) ** 2));
  return x.map((xi) => (xi - centre) / spread);
}

export function fitLine(x: readonly number[], y: readonly number[]): Fit {
  const n = x.length;
  const [xMean, yMean] = [total(x) / n, total(y) / n];
  const weights = slopeWeights(x);
  const slope = n < 2 ? NaN : total(y.map((yi, i) => weights[i] * (yi - yMean)));
  const scatter = total(x.map((xi, i) => (y[i] - yMean - slope * (xi - xMean)) ** 2));
  const standardError = Math.sqrt((scatter / (n - 2)) * total(weights.map((weight) => weight ** 2)));
  return { slope, halfWidth: tQuantile(0.975, n - 2) * standardError };
}

/** The exponent p of y ≈ C xᵖ, by least squares on logarithms. */
export function fitPower(x: readonly number[], y: readonly number[]): Fit {
  return fitLine(x.map(Math.log), y.map(Math.log));
}

/**
 * The least-squares slope of log error against log spacing. For two errors at h and h/2 it is log₂ of their ratio.
 * The errors may all be negative, as weak errors can be. It is NaN if their signs differ.
 */
export function orderOf(errors: readonly ErrorAt[]): number {
  if (errors.length < 2) return NaN;
  const weights = slopeWeights(errors.map(({ spacing }) => Math.log(spacing)));
  const slopeAssuming = (p: number): number => {
    // A difference from a finer answer shows only the share 1 − (finer/h)ᵖ of the error.
    const whole = errors.map(
      ({ spacing, error, finer = 0 }) => error / (1 - (finer / spacing) ** Math.max(p, 0.5)),
    );
    return total(whole.map((error, j) => weights[j] * Math.log(error / whole[0])));
  };
  // That share depends on p, so p is iterated. If the spacings shrink by a constant factor, the first round is exact.
  return range(errors.some(({ finer }) => finer) ? 20 : 1).reduce(slopeAssuming, 1);
}

/** The order from each error to the next. They approach the true order as the later terms of the error die out. */
export function successiveOrders(errors: readonly ErrorAt[]): number[] {
  return errors.slice(1).map((fine, j) => orderOf([errors[j], fine]));
}

/**
 * The derivative of `orderOf` with respect to each error. When the errors are means over shared Brownian paths, they
 * are correlated, and their scatter about the line says nothing. These carry their covariance over to the order.
 */
export function orderGradient(errors: readonly Omit<ErrorAt, 'finer'>[]): number[] {
  const weights = slopeWeights(errors.map(({ spacing }) => Math.log(spacing)));
  return errors.map(({ error }, j) => weights[j] / error);
}
