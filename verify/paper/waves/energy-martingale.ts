// The mean of |u|² on paths that are stopped, as a test on a martingale.
import { type FormulaBook, missOf, type Scope } from '#algebra';
import { range, total } from '#arrays';
import { type Labels, normSquared } from '#characteristics';
import { FALSE_ALARM_RATE, type Measurement } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { FormulaName } from '#spec/formulas/index';
import type { Plot } from '#spec/schemas/plot';
import { times, wavenumber } from '#spectral';
import { formatNumber } from '#text/format';
import { refutation } from '../binding/trial.js';
import { PAPER_LENGTH, trigonometricProfile } from '../cases/paper-data.js';
import type { Context } from '../context.js';
import { overPaths } from './over-paths.js';
import { endOf, noiseConstant, runOf, type Wave, until } from './wave.js';

export interface EnergySample {
  readonly wave: Wave;
  /** For each path, |u|² at t = 0 and after each kick until it was stopped. */
  readonly paths: readonly number[][];
  /** How many of them broke first. */
  readonly broken: number;
}

/** Twelve modes share the noise evenly and it outweighs the wave, so |u|² varies little beside its growth. */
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

/** The left side of a law less its right, over the growth that is expected. The law is about `share` times |u|². */
export function lawMeasurement(
  formulas: FormulaBook,
  law: FormulaName,
  sample: EnergySample,
  share: number = 1,
): Measurement {
  const { wave, paths } = sample;
  const perStep = noiseConstant(wave) * wave.dt;
  const increments = paths.flatMap((energies) => energies.slice(1).map((energy, k) => energy - energies[k]));
  const variation = total(increments.map((increment) => (increment - perStep) ** 2));
  const solverError = wave.tolerance * total(paths.map((energies) => energies[0]));
  const expected = perStep * increments.length;
  const reach = (martingaleReach(variation, paths.length * perStep ** 2) + solverError) / expected;
  const links = formulas.rescaledLinks(law, scopeOf(sample));
  const link = links.sort((one, other) => missOf(other) - missOf(one)).at(0);
  return {
    quantity: `the left side less the right, over the expected growth, for ${runOf(wave).datum}`,
    value: ((link?.gap ?? 0) * paths.length) / (share * expected),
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
 * Robbins' normal mixture: how far from zero a martingale with many small steps and this quadratic variation may be,
 * however it was stopped. Student's t would not do, since |u|² is skewed. `prior` is any scale fixed beforehand.
 */
function martingaleReach(variation: number, prior: number): number {
  return Math.sqrt((variation + prior) * (Math.log1p(variation / prior) - 2 * Math.log(FALSE_ALARM_RATE)));
}

export function growthPlot({ wave, paths }: EnergySample): Plot {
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
