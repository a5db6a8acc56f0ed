import { type Field, withModes } from './field.js';
import { powerOfTwoAtLeast } from './fourier.js';
import { interpolate, valuesOnGrid } from './grid.js';
import { commonLength } from './linear.js';

/** uv in full: the degrees add, so nothing is aliased and nothing is cut. */
export function product(u: Field, v: Field): Field {
  const modes = u.modes + v.modes;
  return withModes(productOnGrid(u, v, powerOfTwoAtLeast(2 * modes + 1)), modes);
}

export function square(u: Field): Field {
  return product(u, u);
}

/** The interpolant of uv on a grid of the given size. Modes that the grid cannot carry are aliased. */
export function productOnGrid(u: Field, v: Field, points: number): Field {
  const values = valuesOnGrid(u, points);
  const factors = u === v ? values : valuesOnGrid(v, points);
  for (let j = 0; j < points; j++) values[j] *= factors[j];
  return interpolate(commonLength([u, v]), values);
}
