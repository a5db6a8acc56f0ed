import { greatest, range } from '#arrays';
import { roundOff } from '#harness';
import { StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { relativeError } from '#paper/measures/residuals';
import { type Field, interpolate, maxNorm, valueAt, valuesOnGrid } from '#spectral';

const MOST_MODES = 64;
const bound = roundOff(
  16 * MOST_MODES,
  `x is rounded, which turns mode k by up to 2πk of them, with k up to ${MOST_MODES}, and the transform adds its own`,
);

/** The transform's values on a grid against the series summed at each point. */
function againstSums(U: Field, points: number): number {
  const values = valuesOnGrid(U, points);
  return (
    greatest(range(points).map((j) => Math.abs(values[j] - valueAt(U, (j * U.length) / points)))) / maxNorm(U)
  );
}

/** With too few points the series is lost, but its interpolant still takes the values. */
function interpolationError(U: Field, points: number): number {
  const values = valuesOnGrid(U, points);
  const again = valuesOnGrid(interpolate(U.length, values), points);
  return greatest(values.map((value, j) => Math.abs(again[j] - value))) / maxNorm(U);
}

function roundTrip(U: Field, points: number): number {
  return relativeError(interpolate(U.length, valuesOnGrid(U, points)), U);
}

export default defineCheck({
  title: 'Point values and coefficients determine each other',
  kind: 'round-off',
  claim: String.raw`On a grid of any size the transform gives the values of the series, and from $2N+1$ points on, odd or even, interpolation gives the series back. Sampled initial data and the paper's least slope rest on this.`,
  run(context) {
    const states = new StateTrial(context, { count: context.sized(20, 200), mostModes: MOST_MODES });
    return {
      inputs: states.inputs,
      measurements: states.measure(bound, (U) => {
        const N = U.modes;
        return {
          'values on N, 2N + 1 and 3N + 1 points': greatest(
            [N, 2 * N + 1, 3 * N + 1].map((n) => againstSums(U, n)),
          ),
          'the interpolant of 2N values, which has a top mode of its own': interpolationError(U, 2 * N),
          'the series from 2N + 1 and 2N + 2 values': greatest(
            [2 * N + 1, 2 * N + 2].map((n) => roundTrip(U, n)),
          ),
        };
      }),
      controls: [
        states.control('interpolation from 2N values', bound, (U) => ({ error: roundTrip(U, 2 * U.modes) })),
      ],
    };
  },
});
