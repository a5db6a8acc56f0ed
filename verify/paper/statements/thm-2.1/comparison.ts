import { greatest, range } from '#arrays';
import { slopeBetween } from '#characteristics';
import { type Bound, FALSE_ALARM_RATE, studentLimit } from '#harness';
import {
  comparisonSolution,
  type Context,
  type Criterion,
  criterionInputs,
  criterionOf,
  criterionWave,
  defineCheck,
  overPaths,
  roughly,
  until,
  type Wave,
  waveInputs,
  withPulse,
} from '#paper';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import { formatNumber } from '#text/format';

const bound: Bound = {
  atMost: 0,
  reason: "the inequality itself: the sampling error, by Student's t, has been taken off the mean",
  falseAlarmRate: FALSE_ALARM_RATE,
};

interface MeanSlope {
  readonly wave: Wave;
  readonly criterion: Criterion;
  /** After each step at which no path has broken yet: E[U], and how far sampling may have moved it. */
  readonly means: (Estimate & { t: number; reach: number })[];
}

function meanSlopeOf(given: Wave, context: Context): MeanSlope {
  const criterion = criterionOf(given);
  // Closer to breaking, U is too skewed for Student's t.
  const wave = roughly(until(given, 1.2 / -criterion.y0));
  const paths = overPaths(context, wave, { wanted: context.sized(40, 600), fewest: 10 }, (path) => {
    const place = (criterion.x0 * path.labels.count) / wave.initial.length;
    return range(wave.steps).flatMap(() => (path.advance().breaking ? [] : slopeBetween(path.labels, place)));
  });
  const means = range(Math.min(...paths.map((slopes) => slopes.length))).map((k) => {
    const U = estimate(paths.map((slopes) => slopes[k]));
    const reach = U.samples === 1 ? 0 : studentLimit(U.samples, wave.steps) * U.standardError;
    return { ...U, t: (k + 1) * wave.dt, reach };
  });
  return { wave, criterion, means };
}

/** The greatest E[U] − z, with z run at the given speed. */
function excess({ criterion: { y0, C2 }, means }: MeanSlope, speed: number = 1): number {
  return greatest(means.map(({ t, mean, reach }) => mean - reach - comparisonSolution(y0, C2, speed * t)));
}

export default defineCheck({
  title: 'The mean slope stays under the comparison solution',
  kind: 'statistical',
  claim: String.raw`While no path has broken, $\mathbb E[U(t)] \le z(t)$, where $z' = -\tfrac12 z^2 + \tfrac12 C_2(T)$, $z(0) = y_0$ and $C_2(T) = 2C_0^2(\|u_0\|_{H^1}^2 + C_\Phi T)$.`,
  run(context) {
    const [own, pulse] = withPulse(criterionWave(context.problem), (wave) => meanSlopeOf(wave, context));
    const { wave, criterion, means } = own;
    const x = means.map(({ t }) => t);
    return {
      inputs: { ...waveInputs(wave), ...criterionInputs(criterion) },
      measurements: [
        {
          quantity: 'the greatest E[U] − z, less the sampling error',
          value: excess(own),
          bound,
          samples: means[0]?.samples ?? 0,
          detects: `a mean slope ${formatNumber(greatest(means.map(({ reach }) => reach)), 2)} above z`,
        },
      ],
      controls: [{ wrong: 'z run 1.7 times as fast', value: excess(pulse, 1.7), bound }],
      plots: [
        {
          title: 'The mean slope and the comparison solution',
          x: { label: 't' },
          y: { label: 'slope on the steepest characteristic' },
          curves: [
            {
              label: 'E[U]',
              x,
              y: means.map(({ mean }) => mean),
              low: means.map(({ mean, reach }) => mean - reach),
              high: means.map(({ mean, reach }) => mean + reach),
            },
            {
              label: 'z',
              style: 'dashed',
              x,
              y: x.map((t) => comparisonSolution(criterion.y0, criterion.C2, t)),
            },
          ],
        },
      ],
    };
  },
});
