import { greatest, range } from '#arrays';
import { roundOff } from '#harness';
import { states } from '#paper/cases/states';
import { holds } from '#paper/forms/holds';
import { relativeError } from '#paper/measures/residuals';
import { type Field, interpolate, maxNorm, valueAt, valuesOnGrid } from '#spectral';

/** Compares the transform's values on a grid with the series summed at each point. */
function againstSums(U: Field, points: number): number {
  const values = valuesOnGrid(U, points);
  return (
    greatest(range(points).map((j) => Math.abs(values[j] - valueAt(U, (j * U.length) / points)))) / maxNorm(U)
  );
}

/** Too few points do not determine the series, but their interpolant still takes the same values. */
function interpolationError(U: Field, points: number): number {
  const values = valuesOnGrid(U, points);
  const again = valuesOnGrid(interpolate(U.length, values), points);
  return greatest(values.map((value, j) => Math.abs(again[j] - value))) / maxNorm(U);
}

function roundTrip(U: Field, points: number): number {
  return relativeError(interpolate(U.length, valuesOnGrid(U, points)), U);
}

export default holds({
  title: 'Point values and coefficients determine each other',
  claim: String.raw`On a grid of any size the transform gives the values of the series, and from $2N+1$ points on, odd or even, interpolation gives the series back. Sampled initial data and the paper's least slope rest on this.`,
  on: states({ count: [20, 200], modes: 64 }),
  residuals({ U }) {
    const N = U.modes;
    return {
      'values on N, 2N + 1 and 3N + 1 points': greatest(
        [N, 2 * N + 1, 3 * N + 1].map((n) => againstSums(U, n)),
      ),
      'the interpolant of 2N values, which has a top mode of its own': interpolationError(U, 2 * N),
      'the series from 2N + 1 and 2N + 2 values': Math.max(roundTrip(U, 2 * N + 1), roundTrip(U, 2 * N + 2)),
    };
  },
  within: ({ modes }) =>
    roundOff(
      16 * modes,
      `x is rounded, which turns mode k by up to 2πk of them, with k up to ${modes}, and the transform adds its own`,
    ),
  controls: [
    { wrong: 'interpolation from 2N values', residuals: ({ U }) => ({ error: roundTrip(U, 2 * U.modes) }) },
  ],
});
