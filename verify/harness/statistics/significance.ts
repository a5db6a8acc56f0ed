import chiSquareQuantile from '@stdlib/stats-base-dists-chisquare-quantile';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Estimate } from '#runs/estimates/sample-mean';
import type { Bound } from '../bound.js';

/**
 * The false-alarm rate of one statistical test. A run may hold 1000 of them and stay under one alarm in 1000 seeds.
 * It holds far fewer, which leaves room for the tails that the normal approximation misses.
 */
export const FALSE_ALARM_RATE = 1e-6;

/** For the largest in size of `count` standard normal scores, by Bonferroni's inequality. */
export function normalBound(count: number = 1): Bound & { atMost: number } {
  const limit = -normalQuantile(FALSE_ALARM_RATE / (2 * count), 0, 1);
  const what = count === 1 ? 'a standard normal score' : `any of ${count} standard normal scores`;
  const reason = `${what} lies outside with probability at most ${FALSE_ALARM_RATE.toExponential()}`;
  return { atLeast: -limit, atMost: limit, reason, falseAlarmRate: FALSE_ALARM_RATE };
}

/** How many standard errors a sample mean may lie from its expectation, if `count` such means are tested together. */
export function studentLimit(samples: number, count: number = 1): number {
  return -tQuantile(FALSE_ALARM_RATE / (2 * count), samples - 1);
}

/** For the mean of a sample, whose expectation should be `expected`. The samples must be close to symmetric. */
export function meanBound(sample: Estimate, expected: number): Bound & { atLeast: number; atMost: number } {
  const limit = studentLimit(sample.samples);
  const reach = limit * sample.standardError;
  return {
    atLeast: expected - reach,
    atMost: expected + reach,
    reason: `${limit.toFixed(2)} standard errors of ${sample.samples} independent samples, by Student's t`,
    falseAlarmRate: FALSE_ALARM_RATE,
  };
}

/** For the mean square of `degrees` independent standard normals, if `count` such means are tested together. */
export function varianceBound(
  degrees: number,
  count: number = 1,
): Bound & { atLeast: number; atMost: number } {
  const tail = FALSE_ALARM_RATE / (2 * count);
  return {
    atLeast: chiSquareQuantile(tail, degrees) / degrees,
    atMost: chiSquareQuantile(1 - tail, degrees) / degrees,
    reason: `the χ² distribution with ${degrees} degrees of freedom`,
    falseAlarmRate: FALSE_ALARM_RATE,
  };
}
