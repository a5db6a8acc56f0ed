import { greatestSize } from '#arrays';
import { type Field, wavenumber, zeroField } from './field.js';
import { fourierTransform, powerOfTwoAtLeast } from './fourier.js';

/** Allocating costs as much as a small transform does, so small ones share their work space. */
const SHARED = [0, 1].map(() => new Float64Array(2 ** 13));

/** Room for this many complex numbers, all zero, until the next call with the same `slot`. */
function workSpace(slot: 0 | 1, points: number): Float64Array {
  const shared = SHARED[slot];
  return 2 * points <= shared.length ? shared.subarray(0, 2 * points).fill(0) : new Float64Array(2 * points);
}

/** u(x), by Horner's rule in e^{iμx}. */
export function valueAt(u: Field, x: number): number {
  const angle = wavenumber(u, 1) * x;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let real = 0;
  let imaginary = 0;
  for (let k = u.modes; k >= 1; k--) {
    const a = real + u.coefficients[2 * k];
    const b = imaginary - u.coefficients[2 * k + 1];
    real = a * cos - b * sin;
    imaginary = a * sin + b * cos;
  }
  return u.coefficients[0] + real;
}

/** u at xⱼ = jL/points, j = 0 … points − 1. Exact for any number of points, also fewer than 2N + 1. */
export function valuesOnGrid(u: Field, points: number): Float64Array {
  const spectrum = workSpace(0, points);
  const grid = workSpace(1, points);
  // a cos θ + b sin θ is the real part of (a + ib) e^{−iθ}.
  for (let k = 0; k <= u.modes; k++) {
    spectrum[2 * (k % points)] += u.coefficients[2 * k];
    spectrum[2 * (k % points) + 1] += u.coefficients[2 * k + 1];
  }
  fourierTransform(points)(spectrum, grid);
  const values = new Float64Array(points);
  for (let j = 0; j < points; j++) values[j] = grid[2 * j];
  return values;
}

/** The field of least degree through values at xⱼ = jL/n. On an even grid its top mode is a pure cosine. */
export function interpolate(length: number, values: ArrayLike<number>): Field {
  const points = values.length;
  const transform = fourierTransform(points);
  const grid = workSpace(0, points);
  const spectrum = points === powerOfTwoAtLeast(points) ? workSpace(1, points) : grid;
  for (let j = 0; j < points; j++) grid[2 * j] = values[j];
  transform(grid, spectrum);

  const field = zeroField({ length, modes: Math.floor(points / 2) });
  for (let k = 0; k <= field.modes; k++) {
    const isItsOwnMirror = k === 0 || 2 * k === points;
    field.coefficients[2 * k] = ((isItsOwnMirror ? 1 : 2) * spectrum[2 * k]) / points;
    field.coefficients[2 * k + 1] = isItsOwnMirror ? 0 : (-2 * spectrum[2 * k + 1]) / points;
  }
  return field;
}

/** max|u| over at least 8 points to the shortest wave, which by Bernstein's inequality misses under 8%. */
export function maxNorm(u: Field): number {
  return greatestSize(valuesOnGrid(u, powerOfTwoAtLeast(8 * u.modes)));
}
