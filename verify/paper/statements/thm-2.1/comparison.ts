import { type FormulaBook, missOf } from '#algebra';
import { greatest, range } from '#arrays';
import { slopeBetween } from '#characteristics';
import { type Bound, FALSE_ALARM_RATE, studentLimit } from '#harness';
import { type Context, defineCheck } from '#paper/context';
import {
  CRITERION,
  type Criterion,
  criterionInputs,
  criterionOf,
  criterionWave,
} from '#paper/waves/criterion';
import { overPaths } from '#paper/waves/over-paths';
import { roughly, until, type Wave, waveInputs, withPulse } from '#paper/waves/wave';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import { display, inline } from '#spec/formulas/index';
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
  const criterion = criterionOf(context.formulas, given);
  // Closer to breaking, U is too skewed for Student's t.
  const wave = roughly(until(given, 1.2 / -criterion.y0));
  const paths = overPaths(context, wave, { wanted: context.sized(40, 400), fewest: 10 }, (path) => {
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

/** The greatest E[U](t) − z(speed · t), over the times at which z is finite. */
function excess(
  formulas: FormulaBook,
  { criterion: { scope }, means }: MeanSlope,
  speed: number = 1,
): number {
  const T0 = formulas.number('blowUpTime', scope);
  const links = means
    .filter(({ t }) => !(speed * t >= T0))
    .flatMap(({ t, mean, reach }) =>
      formulas.links('underComparison', { ...scope, 'over paths': [{ U: mean - reach }], t: speed * t }),
    );
  return greatest(links.map(missOf));
}

export default defineCheck({
  title: 'The mean slope stays under the comparison solution',
  kind: 'statistical',
  claim: `While no path has broken, the mean slope ${inline('expectedSlope')} has ${inline('underComparison')}, where ${display('riccatiSolution', 'riccatiNumerator', 'riccatiDenominator')}`,
  reads: CRITERION,
  run(context) {
    const { formulas } = context;
    const [own, pulse] = withPulse(criterionWave(context), (wave) => meanSlopeOf(wave, context));
    const { wave, criterion, means } = own;
    const x = means.map(({ t }) => t);
    return {
      inputs: { ...waveInputs(wave), ...criterionInputs(criterion) },
      measurements: formulas.judged((f) => [
        {
          quantity: 'the greatest E[U] − z, less the sampling error',
          value: excess(f, own),
          bound,
          samples: means[0]?.samples ?? 0,
          detects: `a mean slope ${formatNumber(greatest(means.map(({ reach }) => reach)), 2)} above z`,
        },
      ]),
      controls: [{ wrong: 'z run 1.7 times as fast', value: excess(formulas.with(), pulse, 1.7), bound }],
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
              y: x.map((t) => formulas.with().number('riccatiSolution', { ...criterion.scope, t })),
            },
          ],
        },
      ],
    };
  },
});
