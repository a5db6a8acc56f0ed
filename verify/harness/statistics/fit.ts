import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { total } from '#arrays';

export interface Fit {
  readonly slope: number;
  /** Half the width of the slope's 95% interval, from the scatter about the line. NaN for two points. */
  readonly halfWidth: number;
}

export function fitLine(x: readonly number[], y: readonly number[]): Fit {
  const n = x.length;
  const [xMean, yMean] = [total(x) / n, total(y) / n];
  const spread = total(x.map((xi) => (xi - xMean) ** 2));
  const slope = total(x.map((xi, i) => (xi - xMean) * (y[i] - yMean))) / spread;
  const intercept = yMean - slope * xMean;
  const scatter = total(x.map((xi, i) => (y[i] - intercept - slope * xi) ** 2));
  return { slope, halfWidth: tQuantile(0.975, n - 2) * Math.sqrt(scatter / (n - 2) / spread) };
}

/** The exponent p of y ≈ C xᵖ, by least squares on logarithms. */
export function fitPower(x: readonly number[], y: readonly number[]): Fit {
  return fitLine(x.map(Math.log), y.map(Math.log));
}
