import { accumulate, total } from '#arrays';

const dot = (a: Float64Array, b: Float64Array): number => total(a.map((value, j) => value * b[j]));

/**
 * The multiples of the columns whose sum is closest to the target, by Gram-Schmidt, and the length of what is left.
 * A column that adds under `dependence` of its length to the earlier ones gets the multiple 0, so the first are preferred.
 * Columns are asked for only until they span the whole space.
 */
export function leastSquares(
  columns: Iterable<Float64Array>,
  target: Float64Array,
  dependence: number = 1e-7,
): { multiples: number[]; misfit: number } {
  const basis: { place: number; unit: Float64Array; parts: number[] }[] = [];
  const reduced = (vector: Float64Array): { rest: Float64Array; parts: number[] } => {
    const rest = vector.slice();
    const parts = basis.map(({ unit }) => {
      const part = dot(unit, rest);
      accumulate(rest, -part, unit);
      return part;
    });
    return { rest, parts };
  };
  const multiples: number[] = [];
  for (const column of columns) {
    const { rest, parts } = reduced(column);
    const [length, place] = [Math.sqrt(dot(rest, rest)), multiples.push(0) - 1];
    if (length > dependence * Math.sqrt(dot(column, column)))
      basis.push({ place, unit: rest.map((value) => value / length), parts: [...parts, length] });
    if (basis.length === target.length) break;
  }
  const { rest, parts: wanted } = reduced(target);
  for (let k = basis.length - 1; k >= 0; k--) {
    const { place, parts } = basis[k];
    multiples[place] = wanted[k] / parts[k];
    for (let j = 0; j < k; j++) wanted[j] -= multiples[place] * parts[j];
  }
  return { multiples, misfit: Math.sqrt(dot(rest, rest)) };
}
