import { total } from '../../src/arrays.js';
import { type Field, toSeries } from '../../src/spectral/index.js';

/** The sum of the modes' amplitudes. Unlike a maximum over a grid, it is never below max|u|. */
export function amplitudeSum(u: Field): number {
  const { mean, cos, sin } = toSeries(u);
  return Math.abs(mean) + total(cos.map((a, k) => Math.hypot(a, sin[k])));
}
