// Tests on the seam: the place where, by periodicity, the last sample is followed by the first.
import { greatest, greatestSize, least } from '#arrays';
import { roundingErrors } from './rounding.js';

/** Differences below these fractions of max|u| are round-off in double precision, or may be in single. */
const ROUND_OFF = 1e-13;
const SINGLE_PRECISION = 1e-6;

/** How many times one roughness must exceed another to count as evidence. */
const CLEARLY = 6;

/** The samples on each side of the seam that show how rough the data is there. */
const NEIGHBOURS = 8;

function noiseOf(u: readonly number[]): number {
  return 100 * ROUND_OFF * greatestSize(u) + greatest(roundingErrors(u).subarray(0, NEIGHBOURS)) / 4;
}

function differences(values: readonly number[], order: number = 1): number[] {
  const first = values.slice(1).map((value, j) => value - values[j]);
  return order === 1 ? first : differences(first, order - 1);
}

/** The largest difference of this order across the seam. */
function roughness(u: readonly number[], order: number = 4): number {
  return greatestSize(differences([...u.slice(-order), ...u.slice(0, order)], order));
}

/** The same, if the last sample repeats the first. */
function closedRoughness(u: readonly number[], order: number = 4): number {
  return Math.max(roughness(u.slice(1), order), roughness(u.slice(0, -1), order));
}

/** Whether the last sample repeats the first. Undefined unless exactly one answer makes the data smooth at the seam. */
export function repeatsBySmoothness(u: readonly number[]): boolean | undefined {
  if (u.length < 8) return undefined;
  const floor = 100 * ROUND_OFF * greatestSize(u);
  const ifOpen = roughness(u) + floor;
  const ifClosed = closedRoughness(u) + floor;
  if (ifOpen > CLEARLY * ifClosed) return true;
  return ifClosed > CLEARLY * ifOpen ? false : undefined;
}

/** The same, by comparing the gap between the end values with the steps beside them. Undefined for flat ends. */
export function repeatsByValue(u: readonly number[]): boolean | undefined {
  const [size, last] = [greatestSize(u), u.length - 1];
  const gap = Math.abs(u[last] - u[0]);
  const step = Math.min(Math.abs(u[1] - u[0]), Math.abs(u[last] - u[last - 1]));
  if (gap + ROUND_OFF * size < step / 1000) return true;
  return gap > SINGLE_PRECISION * size ? false : undefined;
}

/** The last resort: a period tends to be cut into a round number of steps, so 257 or 101 samples hold both ends. */
export function repeatsByCount(u: readonly number[]): boolean {
  const last = u.length - 1;
  return (last % 8 === 0 || last % 50 === 0) && Math.abs(u[last] - u[0]) <= ROUND_OFF * greatestSize(u);
}

/** Whether the seam is smoother with the first value than without it. Undefined if there is no clear difference. */
export function isSmootherWithFirst(u: readonly number[]): boolean | undefined {
  const noise = noiseOf(u);
  // Coarse samples need differences of higher order before a smooth wave looks smooth.
  for (const order of [4, 8, 16].filter((count) => count <= u.length - 2)) {
    const [withIt, without] = [u, u.slice(1)].map(
      (wave) => Math.min(roughness(wave, order), closedRoughness(wave, order)) + 2 ** order * noise,
    );
    const near = [u.slice(1, order + NEIGHBOURS), u.slice(1).slice(-order - NEIGHBOURS)];
    const usual = greatestSize(near.flatMap((side) => differences(side, order))) + 2 ** order * noise;
    const [smoother, rougher] = [Math.min(withIt, without), Math.max(withIt, without)];
    // At a high order, a corner on a sample seems much rougher than a corner between two.
    const isTelling = rougher > 2 * usual && (order === 4 || smoother < 2 * usual);
    if (isTelling && rougher > CLEARLY * smoother) return withIt < without;
  }
  return undefined;
}

/** Compares the roughness at the seam with that nearby. Undefined if the series is too short or the result is unclear. */
export function seamOf(u: readonly number[], beside: readonly number[] = u): 'smooth' | 'broken' | undefined {
  const order = 8;
  if (u.length < 2 * order) return undefined;
  const near = [beside.slice(0, order + NEIGHBOURS), beside.slice(-order - NEIGHBOURS)];
  const usual = greatestSize(near.flatMap((side) => differences(side, order))) + 2 ** order * noiseOf(u);
  const across = Math.min(roughness(u, order), closedRoughness(u, order));
  if (across > 2 * CLEARLY * usual) return 'broken';
  return across <= 2 * usual ? 'smooth' : undefined;
}

/** Whether extrapolating the next values backwards gives the first, with an error well below their spacing. */
export function continuesSeries(u: readonly number[]): boolean {
  const orders = [2, 3, 4, 5, 6].filter((order) => order + 2 <= u.length);
  return orders.some(
    (order) => greatestSize(differences(u.slice(0, order + 3), order)) < Math.abs(u[1] - u[0]) / CLEARLY,
  );
}

/** Whether the values start on the far tail of a pulse, which never comes to zero: there log|u| is a parabola. */
export function isOnGeometricTail(u: readonly number[]): boolean {
  const logs = u.slice(0, 6).map((value) => Math.log(value / u[0]));
  const rounding = roundingErrors(u)[0] / Math.abs(u[0]);
  const isFar = Math.abs(u[0]) < greatestSize(u) / 100 && Math.abs(u[0]) > 1e-300;
  return isFar && logs.length === 6 && greatestSize(differences(logs, 3)) + rounding < 0.02;
}

/** u(origin + L) − u(origin), or 0 if rounding, coarseness or a corner can account for it. */
export function jumpOf(u: readonly number[], repeatsEnd: boolean): number {
  const count = Math.min(NEIGHBOURS, u.length >> 1);
  const [before, after] = [u.slice(-count), u.slice(0, count)];
  const last = u.length - 1;
  const errors = roundingErrors(u);
  // Values such as 0, 1, 2 are exact, not rounded.
  const rounding = Math.min(2.5 * Math.max(errors[0], errors[last]), greatestSize(u) / 100);
  const noise = rounding + SINGLE_PRECISION * greatestSize(u);
  if (repeatsEnd) return Math.abs(u[last] - u[0]) > noise ? u[last] - u[0] : 0;
  if (count < 4) return 0;

  // Without a jump, the step across the seam lies between its neighbours, up to the curvature near by.
  const [across, ...beside] = [u[0] - u[last], u[last] - u[last - 1], u[1] - u[0]];
  const excess = Math.max(least(beside) - across, across - greatest(beside));
  const curvature = greatestSize([...differences(before, 2), ...differences(after, 2)]);
  if (excess <= (CLEARLY / 2) * curvature + noise) return 0;
  const extrapolated = 3 * u[last] - 3 * u[last - 1] + u[last - 2];
  return extrapolated - u[0];
}
