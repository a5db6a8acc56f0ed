// E|u(t∧τ)|² = |u₀|² + C_Φ E[t∧τ], with τ the breaking time, as a test on a martingale.
import { range, total } from '#arrays';
import { normSquared } from '#characteristics';
import { type Bound, type Control, FALSE_ALARM_RATE, type Measurement } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { Plot } from '#spec/schemas/plot';
import { fieldOf, h1 } from '#spectral';
import { formatNumber } from '#text/format';
import type { Context } from '../context.js';
import { overPaths } from './over-paths.js';
import { noiseConstant, type Wave } from './wave.js';

export interface EnergyPath {
  /** |u|² at t = 0 and after each kick that came before breaking. */
  readonly energies: number[];
  /** |ΛΦ ΔW|² of each of those kicks. */
  readonly kicks: number[];
}

export interface EnergySample {
  readonly wave: Wave;
  readonly paths: EnergyPath[];
  /** How many of them broke. */
  readonly broken: number;
  /** E[t∧τ] on the clock of the noise, which stops at the last kick. */
  readonly meanTime: number;
}

export function sampleEnergy(context: Context, wave: Wave, wanted: number): EnergySample {
  const forced = { length: wave.initial.length, modes: wave.sigma.length };
  const paths = overPaths(context, wave, { wanted, fewest: 20 }, (path) => {
    const energies = [normSquared(path.labels)];
    const kicks: number[] = [];
    while (kicks.length < wave.steps && !path.advance().breaking) {
      const g = fieldOf(forced, path.kick);
      energies.push(normSquared(path.labels));
      kicks.push(h1(g, g));
    }
    return { energies, kicks };
  });
  const broken = paths.filter(({ kicks }) => kicks.length < wave.steps).length;
  return { wave, paths, broken, meanTime: estimate(paths.map(({ kicks }) => kicks.length * wave.dt)).mean };
}

/** The growth of the mean of |u|², and Itô's term alone, each over what the law expects. */
export function growthMeasurements({ wave, paths, meanTime }: EnergySample): Measurement[] {
  const perStep = noiseConstant(wave) * wave.dt;
  const expected = noiseConstant(wave) * meanTime * paths.length;
  const measure = (quantity: string, increments: number[], solverError: number): Measurement => {
    const variation = total(increments.map((increment) => (increment - perStep) ** 2));
    const reach = (martingaleReach(variation, paths.length * perStep ** 2) + solverError) / expected;
    const bound: Bound = {
      atLeast: 1 - reach,
      atMost: 1 + reach,
      reason:
        'what the law leaves over is a martingale, which is bounded through its own quadratic variation',
      falseAlarmRate: FALSE_ALARM_RATE,
    };
    const detects = `an error of ${formatNumber(100 * reach, 2)}% in C_Φ`;
    return { quantity, value: total(increments) / expected, bound, samples: paths.length, detects };
  };
  return [
    measure(
      '(E|u(t∧τ)|² − |u₀|²) / (C_Φ E[t∧τ])',
      paths.flatMap(({ energies }) => energies.slice(1).map((energy, k) => energy - energies[k])),
      wave.tolerance * total(paths.map(({ energies }) => energies[0])),
    ),
    measure(
      'E Σ|ΛΦ ΔW|² / (C_Φ E[t∧τ])',
      paths.flatMap(({ kicks }) => kicks),
      0,
    ),
  ];
}

/** The growth under a solver that loses its noise, set against the band of the real sample. */
export function deafControl(context: Context, wave: Wave, bound: Bound): Control {
  const deaf = { ...context, solver: { ...context.solver, kickLabels: (): void => undefined } };
  const [{ value }] = growthMeasurements(sampleEnergy(deaf, wave, 1));
  return { wrong: 'noise that never reaches the wave', value, bound };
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
  const stopped = (k: number, { kicks }: EnergyPath): number => Math.min(k, kicks.length);
  const means = steps.map((k) => estimate(paths.map((path) => path.energies[stopped(k, path)])));
  const times = steps.map((k) => wave.dt * estimate(paths.map((path) => stopped(k, path))).mean);
  return {
    title: 'The mean of |u|², stopped where a path breaks',
    caption: `${paths.length} paths. The band is two standard errors wide on each side.`,
    x: { label: 't' },
    y: { label: '|u|² in H¹' },
    curves: [
      {
        label: 'E|u(t∧τ)|²',
        x,
        y: means.map(({ mean }) => mean),
        low: means.map(({ mean, standardError }) => mean - 2 * standardError),
        high: means.map(({ mean, standardError }) => mean + 2 * standardError),
      },
      {
        label: '|u₀|² + C_Φ E[t∧τ]',
        style: 'dashed',
        x,
        y: times.map((time) => means[0].mean + noiseConstant(wave) * time),
      },
    ],
  };
}
