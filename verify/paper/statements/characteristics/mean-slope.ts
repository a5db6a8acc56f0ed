import { type FormulaBook, type Link, missOf } from '#algebra';
import { greatest, range, total } from '#arrays';
import { type CharacteristicPath, leastSlope } from '#characteristics';
import { atMost, meanSquare, normalBound, NotApplicable, varianceBound } from '#harness';
import { defineCheck } from '#paper/context';
import { overPaths } from '#paper/waves/over-paths';
import {
  brokeEarly,
  early,
  endOf,
  roughly,
  type Wave,
  waveInputs,
  waveOf,
  withPulse,
} from '#paper/waves/wave';
import { estimate } from '#runs/estimates/sample-mean';
import { display } from '#spec/formulas/index';
import type { Plot } from '#spec/schemas/plot';
import { wavenumber } from '#spectral';
import { formatNumber } from '#text/format';

/** One step on the steepest characteristic: the slope at its start, its change, and ∫ ½U², ∫ u² − A over it. */
interface Step {
  readonly U: number;
  readonly ΔU: number;
  readonly riccati: number;
  readonly forcing: number;
  /** U, u and A at its start, in its middle, and before its kick. */
  readonly nodes: readonly Readonly<Record<'U' | 'u' | 'A', number>>[];
}

const simpson = ([first, middle, last]: number[]): number => (first + 4 * middle + last) / 6;

function stepsOf(path: CharacteristicPath, wave: Wave): Step[] {
  const { dt, steps } = wave;
  const { labels } = path;
  const j = (Math.round(leastSlope(labels).place) + labels.count) % labels.count;
  const now = (): Step['nodes'][number] => ({
    U: labels.b[j] / labels.a[j],
    u: labels.U[j],
    A: path.pressure(labels).P[j],
  });
  return range(steps).map(() => {
    const nodes = range(3).map((node) => {
      if (node > 0) path.deterministic(dt / 2);
      return now();
    });
    path.stochastic(dt);
    if (path.breaking) throw brokeEarly(wave);
    return {
      U: nodes[0].U,
      ΔU: labels.b[j] / labels.a[j] - nodes[0].U,
      riccati: dt * simpson(nodes.map(({ U }) => (U * U) / 2)),
      forcing: dt * simpson(nodes.map(({ u, A }) => u * u - A)),
      nodes,
    };
  });
}

/** The standard deviation of (∂ₓΛΦ ΔW)(q). It is the same at every q, since each cosine is forced as its sine is. */
function kickDeviation({ initial, sigma, dt }: Wave): number {
  const gain = (κ: number): number => κ / (1 + κ * κ);
  const variance = total(sigma.map((σ, m) => (σ * gain(wavenumber(initial, m + 1))) ** 2));
  return Math.sqrt((2 * dt * variance) / initial.length);
}

const drift = ({ riccati, forcing }: Step): number => -riccati + forcing;
const meanScore = (scores: number[]): number => total(scores) / Math.sqrt(scores.length);

const betweenKicks = atMost(1e-4, "the solver aims at it here, and Simpson's rule errs by less");

/** The kicks have mean zero, so between them the formula holds for any sample of paths. */
function defect(formulas: FormulaBook, paths: readonly Step[][], { dt, steps, pace }: Wave): number {
  const sample = paths.slice(0, 40);
  const defects = range(steps).map((k) => {
    const rate = estimate(sample.map((path) => (path[k].nodes[2].U - path[k].U) / dt)).mean;
    const [first, ...others] = range(3).map((node) =>
      formulas.rescaledLinks('meanSlope', {
        'dt(E(U))': rate,
        'over paths': sample.map((path) => path[k].nodes[node]),
      }),
    );
    const overStep = (link: Link, n: number): number =>
      missOf({ ...link, gap: simpson([link.gap, ...others.map((links) => (links[n] ?? link).gap)]) });
    return greatest([0, ...first.map(overStep)]);
  });
  return greatest(defects) / pace ** 2;
}

function plotOf(paths: Step[][], { dt, steps }: Wave): Plot {
  const x = range(steps).map((k) => k * dt);
  const mean = (f: (path: Step[], k: number) => number): number[] =>
    range(steps).map((k) => estimate(paths.map((path) => f(path, k))).mean);
  const integrated = mean((path, k) => path[0].U + total(path.slice(0, k).map(drift)));
  return {
    title: 'The mean slope on the steepest characteristic',
    x: { label: 't' },
    y: { label: 'slope' },
    curves: [
      { label: 'E[U]', style: 'points', x, y: mean((path, k) => path[k].U) },
      { label: 'U(0) + ∫ E[−½U² + u² − A] dt', x, y: integrated },
    ],
  };
}

export default defineCheck({
  title: 'The equation for the mean slope',
  kind: 'statistical',
  claim: `While no path has broken, ${display('meanSlope')} What this leaves over in a step of one path is a normal variable of mean zero and known variance.`,
  needs: ['noisy'],
  run(context) {
    const [own, pulse] = withPulse(waveOf(context.problem), (given) => {
      const wave = roughly(early(given));
      const counts = { wanted: context.sized(60, 600), fewest: 10 };
      const paths = overPaths(context, wave, counts, (path) => stepsOf(path, wave));
      const deviation = kickDeviation(wave);
      const scores = (f: typeof drift): number[] =>
        paths.flat().map((step) => (step.ΔU - f(step)) / deviation);
      return { wave, paths, deviation, scores };
    });
    const { wave, paths, deviation } = own;
    // Simpson's rule errs by under 1e-6 of the terms, which must not show beside the noise.
    if (deviation < 1e-4 * wave.pace ** 2 * wave.dt)
      throw new NotApplicable('the noise is too weak to be told from the error of the steps');

    const louder = context.sized(1.4, 1.12);
    const scores = own.scores(drift);
    const [samples, degrees] = [scores.length, pulse.scores(drift).length];
    const smallest = (normalBound().atMost * deviation * Math.sqrt(samples)) / paths.length / endOf(wave);
    return {
      inputs: { ...waveInputs(wave), paths: paths.length },
      measurements: [
        {
          quantity: 'E[U(t) − U(0) − ∫(−½U² + u² − A) dt], in standard errors',
          value: meanScore(scores),
          bound: normalBound(),
          samples,
          detects: `an error of ${formatNumber(smallest, 2)} in dE[U]/dt`,
        },
        {
          quantity: 'the variance of what a step leaves over, over that of (∂ₓΛΦ ΔW)(q)',
          value: meanSquare(scores),
          bound: varianceBound(samples),
          samples,
          diagnosis: 'The noise does not reach the slope with the strength that the equation gives it.',
        },
        ...context.formulas.judged((f) => [
          {
            quantity: 'the defect of the formula between the kicks, times the square of the time scale',
            value: defect(f, paths, wave),
            bound: betweenKicks,
            samples: paths.length,
          },
        ]),
      ],
      controls: [
        {
          wrong: '1.01 times the right side',
          value: defect(context.formulas.scaled('meanSlope', 1.01), pulse.paths, pulse.wave),
          bound: betweenKicks,
        },
        {
          wrong: '−E[U²] in place of −½E[U²]',
          value: meanScore(pulse.scores((step) => drift(step) - step.riccati)),
          bound: normalBound(),
        },
        {
          wrong: `noise of ${louder} times the amplitude`,
          value: meanSquare(pulse.scores(drift).map((z) => z / louder)),
          bound: varianceBound(degrees),
        },
      ],
      plots: [plotOf(paths, wave)],
    };
  },
});
