import { type FormulaBook, missOf } from '#algebra';
import { greatest, least } from '#arrays';
import { isNoisy } from '#characteristics';
import { type Bound, FALSE_ALARM_RATE, type Measurement } from '#harness';
import { onSampledEvents } from '#paper/binding/sampled-events';
import { defineCheck } from '#paper/context';
import { CRITERION, criterionInputs, criterionOf, criterionWave } from '#paper/waves/criterion';
import { overPaths } from '#paper/waves/over-paths';
import { roughly, until, waveInputs, withPulse } from '#paper/waves/wave';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import { estimate } from '#runs/estimates/sample-mean';
import type { Plot } from '#spec/schemas/plot';
import { display, inline } from '#spec/formulas/index';
import { formatNumber } from '#text/format';

const bound: Bound = {
  atLeast: 1e-12,
  reason: 'any positive bound shows the claim, and one path that breaks gives more than this',
  falseAlarmRate: FALSE_ALARM_RATE,
};

function distribution(times: number[], paths: number, T0: number): Plot {
  const x = times.toSorted((s, t) => s - t);
  return {
    title: 'The share of the paths that have broken',
    x: { label: 't' },
    y: { label: 'share' },
    curves: [{ label: 'broken by t', style: 'line-points', x, y: x.map((_, index) => (index + 1) / paths) }],
    marks: [{ label: 'T₀', x: T0 }],
  };
}

export default defineCheck({
  title: 'The wave breaks by T₀ with positive probability',
  kind: 'statistical',
  claim: `If ${inline('steepEnough')}, then ${display('breakingProbability')}`,
  reads: CRITERION,
  run(context) {
    const { formulas } = context;
    const [own, pulse] = withPulse(criterionWave(context), (given) => {
      const criterion = criterionOf(formulas, given);
      const wave = roughly(until(given, criterion.T0));
      const counts = { wanted: context.sized(30, 300), fewest: 20 };
      const fates = overPaths(context, wave, counts, (path) => path.advance(wave.steps).breaking);
      const times = fates.flatMap((breaking) => breaking?.time ?? []);
      const scope = {
        ...criterion.scope,
        'over paths': fates.map((breaking) => ({ τ_inf: breaking?.time ?? Infinity })),
      };
      // By how much the lower confidence bound on the formula's probability exceeds what the formula asks of it.
      const lowerBound = (texts: FormulaBook): number => {
        if (!texts.holds('steepEnough', scope)) return 1;
        const margins = texts.links('breakingProbability', scope).map((link) => {
          const share = link.relation.startsWith('<') ? link.right : link.left;
          if (!isNoisy(wave) || !(share > 0 && share <= 1)) return -missOf(link);
          const broken = Math.round(share * fates.length);
          return binomialInterval(broken, fates.length, 1 - FALSE_ALARM_RATE).lower - share - missOf(link);
        });
        return least([1, ...margins]);
      };
      const amended = (texts: FormulaBook): Measurement[] | undefined =>
        texts.log.doubts && texts.holds('steepEnough', scope)
          ? onSampledEvents(texts, 'breakingProbability', scope, isNoisy(wave) ? fates.length : Infinity)
          : undefined;
      return { wave, criterion, paths: fates.length, times, lowerBound, amended };
    });
    const { wave, criterion, paths, times } = own;
    const { mean } = estimate(times);
    const smallest = isNoisy(wave) ? -Math.expm1(Math.log(FALSE_ALARM_RATE) / paths) : 1;
    return {
      inputs: { ...waveInputs(wave), ...criterionInputs(criterion) },
      measurements: formulas.judged(
        (f) =>
          own.amended(f) ?? [
            {
              quantity: 'the exact lower confidence bound on P(breaking by T₀)',
              value: own.lowerBound(f),
              bound,
              samples: paths,
              detects: `any probability of ${formatNumber(smallest, 2)} or more`,
            },
          ],
      ),
      controls: [
        { wrong: 'breaking by T₀/3', value: pulse.lowerBound(formulas.scaled('blowUpTime', 1 / 3)), bound },
      ],
      tables: [
        {
          title: 'How far T₀ lies from the true time',
          columns: ['paths', 'broken by T₀', 'earliest', 'mean', 'latest', 'T₀', 'T₀ / mean'],
          rows: [
            [paths, times.length, least(times), mean, greatest(times), criterion.T0, criterion.T0 / mean],
          ],
        },
      ],
      plots: [distribution(times, paths, criterion.T0)],
    };
  },
});
