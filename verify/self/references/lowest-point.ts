import { greatest, least } from '#arrays';
import { minimumBetween } from '#numerics/minimum';
import { type Field, powerOfTwoAtLeast, valueAt, valuesOnGrid } from '#spectral';

/** min f over the torus, by a search round every low point of a grid with 16 points to the shortest wave. */
export function lowestPoint(f: Field): { x: number; value: number } {
  const values = valuesOnGrid(f, powerOfTwoAtLeast(16 * f.modes));
  const [n, bottom] = [values.length, least(values)];
  // By Bernstein's inequality such a grid misses under 2% of the range.
  const low = bottom + 0.02 * (greatest(values) - bottom);
  let best = { x: 0, value: values[0] };
  values.forEach((value, j) => {
    if (value > low || value >= values[(j + n - 1) % n] || value > values[(j + 1) % n]) return;
    const dip = minimumBetween(
      (x) => valueAt(f, x),
      ((j - 1) * f.length) / n,
      ((j + 1) * f.length) / n,
      1e-7,
    );
    if (dip.value < best.value) best = { x: dip.place, value: dip.value };
  });
  return best;
}
