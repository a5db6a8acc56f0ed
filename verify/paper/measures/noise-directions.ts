import { range } from '#arrays';
import type { Solver } from '#solver';
import { type Field, type Space, zeroField } from '#spectral';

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
