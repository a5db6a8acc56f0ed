import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Averages } from '#runs/estimates/running-moments';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import type { Curve } from '#spec/schemas/plot';

/** The mean of each column, with a row for each path. */
export function columnEstimates(rows: readonly (readonly number[])[]): Estimate[] {
  return rows[0].map((_, j) => estimate(rows.map((row) => row[j])));
}

export function estimatesOf({ mean, standardError }: Averages, samples: number): Estimate[] {
  return mean.map((value, j) => ({ mean: value, standardError: standardError[j], samples }));
}

export function scaled(factor: number, { mean, standardError, samples }: Estimate): Estimate {
  return { mean: factor * mean, standardError: factor * standardError, samples };
}

/** The 95% interval. */
export function interval({ mean, standardError, samples }: Estimate): [number, number] {
  const reach = tQuantile(0.975, samples - 1) * standardError;
  return [mean - reach, mean + reach];
}

/** A curve through the means, with their 95% intervals as its band. */
export function banded(estimates: readonly Estimate[]): Pick<Curve, 'y' | 'low' | 'high'> {
  const intervals = estimates.map(interval);
  return {
    y: toSixDigits(estimates.map(({ mean }) => mean)),
    low: toSixDigits(intervals.map(([low]) => low)),
    high: toSixDigits(intervals.map(([, high]) => high)),
  };
}

/** A plot shows fewer than six digits, and rounding to six makes its file a third as large. */
export function toSixDigits(values: Iterable<number>): number[] {
  return Array.from(values, (value) => Number(value.toPrecision(6)));
}
