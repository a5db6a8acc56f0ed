// Tests that numbers are independent standard normals.
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { greatest, range } from '#arrays';
import { atMost, type Bound } from '../bound.js';
import { FALSE_ALARM_RATE } from './significance.js';

function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < y.length; j++) sum += x[j] * y[j];
  return sum;
}

export function meanSquare(x: ArrayLike<number>): number {
  return dot(x, x) / x.length;
}

/** Σ xy / √(Σ x²), which is exactly standard normal if y is, and is independent of x. */
export function correlationScore(x: Float64Array, y: Float64Array): number {
  return dot(x, y) / Math.sqrt(dot(x, x));
}

/** The value that lies farthest from `centre`. */
export function farthest(values: readonly number[], centre: number = 0): number {
  const distances = values.map((value) => Math.abs(value - centre));
  return values[distances.indexOf(greatest(distances))] ?? NaN;
}

/** The greatest gap between the sample's distribution function and the normal one, over 199 quantiles. */
export function distributionGap(sorted: Float64Array): number {
  let below = 0;
  const gaps = range(199).map((index) => {
    const level = (index + 1) / 200;
    const quantile = normalQuantile(level, 0, 1);
    while (below < sorted.length && sorted[below] < quantile) below++;
    return Math.abs(below / sorted.length - level);
  });
  return greatest(gaps);
}

export function distributionBound(samples: number): Bound {
  const limit = Math.sqrt(Math.log(2 / FALSE_ALARM_RATE) / (2 * samples));
  return { ...atMost(limit, 'the Dvoretzky-Kiefer-Wolfowitz inequality'), falseAlarmRate: FALSE_ALARM_RATE };
}

/** How many values equal their neighbour. Streams that overlap anywhere share many. */
export function repeats(sorted: Float64Array): number {
  return sorted.reduce((count, value, j) => count + Number(value === sorted[j - 1]), 0);
}
