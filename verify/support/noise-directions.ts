import { range } from '../../src/arrays.js';
import type { Solver } from '../../src/solver.js';
import { type Field, type Space, zeroField } from '../../src/spectral/index.js';

/** The fields ΛΦeⱼ, for the cosine and the sine direction of each forced mode, as the solver forms them. */
export function noiseDirections(solver: Solver, { length }: Space, sigma: readonly number[]): Field[] {
  const space = { length, modes: sigma.length };
  const noise = solver.noiseOperator(space, sigma);
  return range(2 * sigma.length).map((j) => {
    const direction = zeroField(space);
    noise.apply(new Float64Array(2 * sigma.length).fill(1, j, j + 1), direction.coefficients);
    return direction;
  });
}
