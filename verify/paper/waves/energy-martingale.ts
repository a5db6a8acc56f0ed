// Tests a law for the mean of |u|² on paths that may be stopped. If the law is right, what it leaves over is a martingale.
import { type FormulaBook, type Link, missOf, type Scope } from '#algebra';
import { range, total } from '#arrays';
import { type Labels, normSquared } from '#characteristics';
import { FALSE_ALARM_RATE, type Measurement, type Outcome } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { FormulaName } from '#spec/formulas/index';
import type { Plot } from '#spec/schemas/plot';
import { times, wavenumber } from '#spectral';
import { formatNumber } from '#text/format';
import { refutation } from '../binding/example.js';
import { PAPER_LENGTH, trigonometricProfile } from '../cases/paper-data.js';
import type { Context } from '../context.js';
import { asControl } from '../controls/as-control.js';
import { overPaths } from './over-paths.js';
import { endOf, noiseConstant, runOf, type Wave, until } from './wave.js';

export interface EnergySample {
  readonly wave: Wave;
  /** For each path, |u|² at t = 0 and after each kick until it was stopped. */
  readonly paths: readonly number[][];
  /** How many of them broke first. */
  readonly broken: number;
}

/** The noise is spread evenly over twelve modes and outweighs the wave, so |u|² grows by much more than it fluctuates. */
export function evenlyForcedWave(): Wave {
  const sigma = range(12).map((k) => 0.05 * Math.hypot(1, wavenumber({ length: PAPER_LENGTH }, k + 1)));
  const wave = until({ initial: times(0.05, trigonometricProfile(3)), sigma, isUsers: false }, 0.5);
  const name = 'a twentieth of the trigonometric profile, under even noise in twelve modes';
  return { ...wave, name, steps: 8, dt: 0.5 / 8, resolution: { labels: 64, stride: 0.25 }, tolerance: 1e-4 };
}

export function sampleEnergy(
  context: Context,
  wave: Wave,
  wanted: number,
  stops: (labels: Labels) => boolean = () => false,
): EnergySample {
  let broken = 0;
  const paths = overPaths(context, wave, { wanted, fewest: 20 }, (path) => {
    const energies = [normSquared(path.labels)];
    while (energies.length <= wave.steps && !path.advance().breaking) {
      energies.push(normSquared(path.labels));
      if (stops(path.labels)) break;
    }
    if (path.breaking) broken++;
    return energies;
  });
  return { wave, paths, broken };
}

function scopeOf({ wave, paths }: EnergySample): Scope {
  const members = paths.map((energies) => {
    const norm = Math.sqrt(energies[energies.length - 1]);
    return { 'normH1(u)': norm, 'normH1(ustop)': norm, τ_R: (energies.length - 1) * wave.dt };
  });
  return { u_0: wave.initial, C_Φ: noiseConstant(wave), t: endOf(wave), 'over paths': members };
}

/** One law is about ½|u|², and the other about |u|². */
const SHARE = { meanEnergy: 1 / 2, meanStoppedEnergy: 1 };
type Law = keyof typeof SHARE;

/** Tries a law on each sample. The controls are wrong texts of it, by name, which are tried on `controlSample`. */
export function evidenceForLaw(
  formulas: FormulaBook,
  law: Law,
  samples: readonly EnergySample[],
  controlSample: EnergySample,
  wrongTexts: Readonly<Record<string, string>>,
): Pick<Outcome, 'measurements' | 'controls' | 'plots'> {
  return {
    measurements: formulas.judged((f) => samples.map((sample) => lawMeasurement(f, law, sample))),
    controls: Object.entries(wrongTexts).map(([wrong, text]) =>
      asControl(wrong, lawMeasurement(formulas.with({ [law]: text }), law, controlSample)),
    ),
    plots: samples.map(growthPlot),
  };
}

/** The relation in a formula that is missed by the most. */
export function worstLink(formulas: FormulaBook, name: FormulaName, scope: Scope): Link | undefined {
  return formulas
    .rescaledLinks(name, scope)
    .sort((one, other) => missOf(other) - missOf(one))
    .at(0);
}

function lawMeasurement(formulas: FormulaBook, law: Law, sample: EnergySample): Measurement {
  const { wave, paths } = sample;
  const perStep = noiseConstant(wave) * wave.dt;
  const increments = paths.flatMap((energies) => energies.slice(1).map((energy, k) => energy - energies[k]));
  const variation = total(increments.map((increment) => (increment - perStep) ** 2));
  const solverError = wave.tolerance * total(paths.map((energies) => energies[0]));
  const expected = perStep * increments.length;
  const reach = (martingaleReach(variation, paths.length * perStep ** 2) + solverError) / expected;
  const link = worstLink(formulas, law, scopeOf(sample));
  return {
    quantity: `the left side less the right, over the expected growth, for ${runOf(wave).datum}`,
    value: ((link?.gap ?? 0) * paths.length) / (SHARE[law] * expected),
    bound: {
      // An amendment may claim one direction only.
      ...(link?.relation === '=' && { atLeast: -reach }),
      atMost: reach,
      reason:
        'what the law leaves over is a martingale, which is bounded through its own quadratic variation',
      falseAlarmRate: FALSE_ALARM_RATE,
    },
    samples: paths.length,
    detects: `an error of ${formatNumber(100 * reach, 2)}% in C_Φ`,
    counterexample: link && refutation({ ...runOf(wave), scopes: [] }, link),
  };
}

/**
 * How far from zero a martingale with many small steps and this quadratic variation may be, however it was stopped.
 * This is Robbins' normal mixture bound, and `prior` may be any scale that is fixed beforehand.
 * Student's t would not do, since |u|² is skewed.
 */
function martingaleReach(variation: number, prior: number): number {
  return Math.sqrt((variation + prior) * (Math.log1p(variation / prior) - 2 * Math.log(FALSE_ALARM_RATE)));
}

function growthPlot({ wave, paths }: EnergySample): Plot {
  const steps = range(wave.steps + 1);
  const x = steps.map((k) => k * wave.dt);
  const stopped = (k: number, energies: readonly number[]): number => Math.min(k, energies.length - 1);
  const means = steps.map((k) => estimate(paths.map((path) => path[stopped(k, path)])));
  const clock = steps.map((k) => wave.dt * estimate(paths.map((path) => stopped(k, path))).mean);
  return {
    title: 'The mean of |u|², and the law',
    caption: `${paths.length} paths. The band is two standard errors wide on each side.`,
    x: { label: 't' },
    y: { label: '|u|² in H¹' },
    curves: [
      {
        label: 'measured',
        x,
        y: means.map(({ mean }) => mean),
        low: means.map(({ mean, standardError }) => mean - 2 * standardError),
        high: means.map(({ mean, standardError }) => mean + 2 * standardError),
      },
      {
        label: 'the law',
        style: 'dashed',
        x,
        y: clock.map((time) => means[0].mean + noiseConstant(wave) * time),
      },
    ],
  };
}
