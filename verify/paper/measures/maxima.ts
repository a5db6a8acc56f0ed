import { total } from '#arrays';
import { minimumOf } from '#characteristics';
import { type Field, powerOfTwoAtLeast, toSeries, valuesOnGrid } from '#spectral';

/** The sum of the modes' amplitudes. Unlike a maximum over a grid, it is never below max|u|. */
export function amplitudeSum(u: Field): number {
  const { mean, cos, sin } = toSeries(u);
  return Math.abs(mean) + total(cos.map((a, k) => Math.hypot(a, sin[k])));
}

/** max|u|. The greatest value on a grid would be too low, so the search goes on between the grid's points. */
export function supremum(u: Field): number {
  const values = valuesOnGrid(u, powerOfTwoAtLeast(Math.max(64, 8 * u.modes)));
  return -Math.min(minimumOf(values).value, minimumOf(values.map((value) => -value)).value);
}
