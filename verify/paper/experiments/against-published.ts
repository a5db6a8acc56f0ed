// Our estimate beside a published one. Both are Monte Carlo samples, so both have an error.
import { FALSE_ALARM_RATE, type Measurement, studentLimit } from '#harness';
import type { Estimate } from '#runs/estimates/sample-mean';
import { PRINTED_DECIMALS } from '#spec/published';
import type { Table } from '#spec/schemas/report';
import type { Comparison } from '#spec/schemas/reproduction';
import { formatNumber, plusMinus } from '#text/format';

/** The standard deviation of rounding to the printed decimals. */
const ROUNDING = 10 ** -PRINTED_DECIMALS / Math.sqrt(12);

export interface Published {
  readonly value: number;
  readonly paths: number;
  /** False if our experiment differs so much from the paper's that the two values are shown but not compared. */
  readonly applies: boolean;
}

/** The paper prints no standard errors. We estimate them from the variance of our paths and its number of paths. */
export function publishedError({ standardError, samples }: Estimate, paths: number): number {
  return Math.hypot(standardError * Math.sqrt(samples / paths), ROUNDING);
}

export function compare(quantity: string, amplitude: number, ours: Estimate, theirs: Published): Comparison {
  const { mean: value, standardError, samples: paths } = ours;
  const sideBySide = { quantity, amplitude, value, paths, published: theirs.value };
  if (!Number.isFinite(standardError)) return sideBySide;
  if (!theirs.applies) return { ...sideBySide, standardError };
  const error = publishedError(ours, theirs.paths);
  const score = (value - theirs.value) / Math.hypot(standardError, error);
  return { ...sideBySide, standardError, publishedError: error, score };
}

/** One measurement for each comparison that applies. */
export function agreements(comparisons: readonly Comparison[]): Measurement[] {
  return comparisons.flatMap(({ quantity, amplitude, paths, standardError, publishedError, score }) => {
    if (score === undefined) return [];
    const limit = studentLimit(paths);
    const reach = limit * Math.hypot(standardError ?? NaN, publishedError ?? NaN);
    return {
      quantity: `${quantity} at ε = ${amplitude} less the published one, in standard errors of the difference`,
      value: score,
      bound: {
        atLeast: -limit,
        atMost: limit,
        reason: `Student's t for ${paths} paths, with the errors of both samples`,
        falseAlarmRate: FALSE_ALARM_RATE,
      },
      samples: paths,
      detects: `a difference of ${formatNumber(reach, 2)} from the published value`,
      diagnosis: 'This run disagrees with the paper.',
    };
  });
}

export function comparisonTable(comparisons: readonly Comparison[]): Table {
  return {
    title: 'Beside the published values, each with one standard error',
    columns: ['quantity', 'ε', 'this run', 'published', 'difference in standard errors'],
    rows: comparisons.map(
      ({ quantity, amplitude, value, standardError, published, publishedError, score }) => [
        quantity,
        amplitude,
        plusMinus(value, standardError),
        plusMinus(published, publishedError),
        score === undefined ? 'not compared' : score.toFixed(2),
      ],
    ),
  };
}
