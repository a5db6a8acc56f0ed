// Values and minima between the labels. A place is a label's index, whole or not.
import { greatest } from '#arrays';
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

export interface Minimum {
  readonly value: number;
  readonly place: number;
}

/** The least of a smooth periodic function, from its samples at the whole places and the function itself. */
export function minimumOf(
  samples: Float64Array,
  f: (place: number) => number = (place) => valueBetween(samples, place),
): Minimum {
  const count = samples.length;
  let lowest = 0;
  for (let j = 1; j < count; j++) if (samples[j] < samples[lowest]) lowest = j;
  let best = goldenSection(f, lowest);
  // Another dip may hide its bottom between two samples.
  for (let j = 0; j < count; j++) {
    const isDip = samples[j] < samples[(j + count - 1) % count] && samples[j] <= samples[(j + 1) % count];
    if (j === lowest || !isDip || floorNear(samples, j) >= best.value) continue;
    const other = goldenSection(f, j);
    if (other.value < best.value) best = other;
  }
  return best;
}

/** A smooth function stays above this near sample j: a parabola dips by an eighth of the second difference. */
export function floorNear(samples: Float64Array, j: number): number {
  const before = samples[j === 0 ? samples.length - 1 : j - 1];
  const after = samples[j + 1 === samples.length ? 0 : j + 1];
  return samples[j] - Math.abs(before - 2 * samples[j] + after);
}

export function reachesZero(a: Float64Array): boolean {
  for (let j = 0; j < a.length; j++) if (floorNear(a, j) <= 0) return minimumOf(a).value <= 0;
  return false;
}

/** The least of a smooth function between the first and the last of these ascending points, which show all its dips. */
export function minimumAmong(points: readonly number[], f: (place: number) => number): Minimum {
  const values = points.map((point) => f(point));
  let best = { value: Infinity, place: points[0] };
  values.forEach((value, j) => {
    if (value >= (values[j - 1] ?? Infinity) || value > (values[j + 1] ?? Infinity)) return;
    const [from, to] = [points[j - 1] ?? points[j], points[j + 1] ?? points[j]];
    const placeOf = (s: number): number => from + ((to - from) * (1 + s)) / 2;
    const dip = goldenSection((s) => f(placeOf(s)), 0);
    if (value < best.value) best = { value, place: points[j] };
    if (dip.value < best.value) best = { value: dip.value, place: placeOf(dip.place) };
  });
  return best;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

function goldenSection(f: (place: number) => number, centre: number): Minimum {
  let [near, far] = [centre - 1, centre + 1];
  let place = near + GOLDEN * (far - near);
  let value = f(place);
  while (Math.abs(far - near) > 1e-6) {
    const trial = far - GOLDEN * (far - near);
    const trialValue = f(trial);
    if (trialValue < value) [far, place, value] = [place, trial, trialValue];
    else [near, far] = [far, trial];
  }
  return { value, place };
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
