// Values and minima between evenly spaced labels. A place is a label's index, whole or not.
import { greatest } from '#arrays';
import { type Minimum, minimumBetween } from '#numerics/minimum';
import type { Labels } from './labels.js';

/** The barycentric weights of ten evenly spaced points. */
const WEIGHTS = [1, -9, 36, -84, 126, -126, 84, -36, 9, -1];

/** The polynomial through the ten nearest values, which grow by `gain` over a period. */
export function valueBetween(values: Float64Array, place: number, gain: number = 0): number {
  const start = Math.floor(place) - 4;
  let numerator = 0;
  let denominator = 0;
  for (let k = 0; k < WEIGHTS.length; k++) {
    const turns = Math.floor((start + k) / values.length);
    const value = values[start + k - turns * values.length] + turns * gain;
    if (place === start + k) return value;
    const weight = WEIGHTS[k] / (place - start - k);
    numerator += weight * value;
    denominator += weight;
  }
  return numerator / denominator;
}

/** The least of a smooth periodic function, from its samples at the whole places and the function itself. */
export function minimumOf(
  samples: Float64Array,
  f: (place: number) => number = (place) => valueBetween(samples, place),
): Minimum {
  const count = samples.length;
  let lowest = 0;
  for (let j = 1; j < count; j++) if (samples[j] < samples[lowest]) lowest = j;
  let best = minimumBetween(f, lowest - 1, lowest + 1);
  // Another dip may hide its bottom between two samples.
  for (let j = 0; j < count; j++) {
    const isDip = samples[j] < samples[(j + count - 1) % count] && samples[j] <= samples[(j + 1) % count];
    if (j === lowest || !isDip || floorNear(samples, j) >= best.value) continue;
    const other = minimumBetween(f, j - 1, j + 1);
    if (other.value < best.value) best = other;
  }
  return best;
}

/** A smooth function stays above this near sample j: a parabola dips by an eighth of the second difference. */
function floorNear(samples: Float64Array, j: number): number {
  const before = samples[j === 0 ? samples.length - 1 : j - 1];
  const after = samples[j + 1 === samples.length ? 0 : j + 1];
  return samples[j] - Math.abs(before - 2 * samples[j] + after);
}

export function reachesZero(a: Float64Array): boolean {
  for (let j = 0; j < a.length; j++) if (floorNear(a, j) <= 0) return minimumOf(a).value <= 0;
  return false;
}

/** uₓ at a place. Near breaking it has a spike narrower than the spacing, so a and b are interpolated, not b/a. */
export function slopeBetween({ a, b }: Labels, place: number): number {
  return valueBetween(b, place) / valueBetween(a, place);
}

/** min uₓ, before the wave has broken. */
export function leastSlope(labels: Labels): Minimum {
  const { a, b } = labels;
  // The angle of (a, b) rises with b/a but has no spike, so the samples show which dip is the deepest.
  const scale = greatest(b.map(Math.abs));
  const { place } = minimumOf(
    b.map((_, j) => Math.atan2(b[j], scale * a[j])),
    (between) => Math.atan2(valueBetween(b, between), scale * valueBetween(a, between)),
  );
  return { value: slopeBetween(labels, place), place };
}

/** The position of a place, in [0, L). */
export function positionOf({ y, length }: Labels, place: number): number {
  return ((valueBetween(y, place, length) % length) + length) % length;
}
