// Problems for `simulate` that avoid default values, which could hide a mistake. Each comes with its meaning.
import { range } from '#arrays';
import { fromSeries, type Series, valueAt, withModes } from '#spectral';
import type { SimulateOptions } from '#studies/simulate/simulate';
import { type Meaning, type PlainMethod, sigmaOfThePaper } from './plain-scheme.js';
import type { Contents } from './scratch-folder.js';

/** The steps that are shown, and the points of the snapshot files. */
export interface Recorded {
  readonly outputs: readonly number[];
  readonly snapshots: readonly number[];
  readonly points: number;
}

export interface AwkwardProblem {
  readonly name: string;
  /** The problem is "problem.json". */
  readonly files: Contents;
  readonly options: SimulateOptions;
  readonly meaning: Meaning;
  readonly recorded: Recorded;
}

export const MIDPOINT: PlainMethod = { a: [[1 / 2]], b: [1] };

export function initialState(length: number, modes: number, series: Partial<Series>): Meaning['initial'] {
  return withModes(fromSeries(length, series), modes);
}

export function overridden(seed: number): AwkwardProblem {
  const problem = {
    length: 7.3,
    origin: -2.1,
    modes: 7,
    dt: 0.03,
    endTime: '1/3',
    method: 'gauss2',
    splitting: 'strang',
    initial: { expression: '-0.3 + 0.5*sin(2*pi*(x + 2.1)/L) - 0.2*cos(4*pi*(x + 2.1)/L)' },
    noise: { amplitude: 1.5, modes: 9 },
    paths: 2,
    seed: 3,
  };
  return {
    name: "an expression with a mean, Strang's splitting, and flags that override the file",
    files: { 'problem.json': problem },
    options: {
      method: 'radau-ib2',
      paths: 7,
      seed: 2 ** 40 + seed,
      outputs: 5,
      at: [0.3, 0.05, 0.19],
      points: 11,
    },
    meaning: {
      initial: initialState(7.3, 7, { mean: -0.3, sin: [0.5], cos: [0, -0.2] }),
      origin: -2.1,
      endTime: 1 / 3,
      steps: 12,
      method: {
        a: [
          [1 / 8, -1 / 8],
          [7 / 24, 3 / 8],
        ],
        b: [1 / 4, 3 / 4],
      },
      splitting: 'strang',
      sigma: sigmaOfThePaper(7.3, 1.5, 9),
      paths: 7,
      seed: 2 ** 40 + seed,
    },
    recorded: { outputs: [0, 2, 5, 7, 10, 12], snapshots: [2, 7, 11], points: 11 },
  };
}

/** The noise on its top modes leaves some paths unresolved, early or late, and others not. */
export function sampled(seed: number): AwkwardProblem {
  const initial = initialState(13, 8, { mean: 0.2, cos: [0.3, 0, -0.1], sin: [-0.4, 0.15] });
  const rows = range(21).map((j) => `${3 + 0.65 * j},${valueAt(initial, 0.65 * j)}`);
  const method = {
    a: [
      [0, 0, 0.2],
      [0.3, 0.1, 0],
      [0, 0, 0.4],
    ],
    b: [0.7, 0.3, 0],
  };
  const sigma = [0.3, 0, -0.2, 0, 0, 0, 0.22];
  const problem = {
    modes: 8,
    dt: 0.025,
    endTime: 0.25,
    method: 'methods/odd.json',
    initial: { file: 'data/u.csv' },
    noise: { sigma },
    paths: 11,
    seed,
  };
  return {
    name: 'samples with both ends, a method file, a list of σ, and the reference back end',
    files: { 'problem.json': problem, 'data/u.csv': `x,u\n${rows.join('\n')}\n`, 'methods/odd.json': method },
    options: { backend: 'reference', outputs: 2, snapshots: 3 },
    meaning: {
      initial,
      origin: 3,
      endTime: 0.25,
      steps: 10,
      method,
      splitting: 'lie',
      sigma,
      paths: 11,
      seed,
    },
    recorded: { outputs: [0, 5, 10], snapshots: [0, 3, 7, 10], points: 32 },
  };
}

function quiet(): AwkwardProblem {
  const series = { cos: [0.1, 0, 0.004], sin: [0.2, -0.03] };
  const problem = {
    length: 0.9,
    origin: 100,
    modes: 11,
    dt: 0.004,
    endTime: 0.24,
    method: {
      a: [
        [0, 0],
        ['2/3', 0],
      ],
      b: ['1/4', '3/4'],
    },
    initial: { mean: 5, ...series, removeMean: true },
    noise: { amplitude: 0 },
    paths: 4,
  };
  const spread = (intervals: number): number[] =>
    range(intervals + 1).map((k) => Math.round((60 * k) / intervals));
  return {
    name: 'a short period, a removed mean, an explicit method and no noise',
    files: { 'problem.json': problem },
    options: {},
    meaning: {
      initial: initialState(0.9, 11, series),
      origin: 100,
      endTime: 0.24,
      steps: 60,
      method: {
        a: [
          [0, 0],
          [2 / 3, 0],
        ],
        b: [1 / 4, 3 / 4],
      },
      splitting: 'lie',
      sigma: [],
      paths: 4,
      seed: 1,
    },
    recorded: { outputs: spread(50), snapshots: spread(10), points: 32 },
  };
}

function stillWater(): AwkwardProblem {
  const problem = { modes: 3, dt: 0.1, endTime: 0.3, initial: { mean: 0 }, noise: { amplitude: 2 }, seed: 5 };
  return {
    name: 'one path from still water, with the seed 0 and the default noise modes',
    files: { 'problem.json': problem },
    options: { seed: 0 },
    meaning: {
      initial: initialState(2 * Math.PI, 3, {}),
      origin: 0,
      endTime: 0.3,
      steps: 3,
      method: MIDPOINT,
      splitting: 'lie',
      sigma: sigmaOfThePaper(2 * Math.PI, 2, 50),
      paths: 1,
      seed: 0,
    },
    recorded: { outputs: range(4), snapshots: range(4), points: 8 },
  };
}

export function awkwardProblems(seed: number): AwkwardProblem[] {
  return [overridden(seed), sampled(seed), quiet(), stillWater()];
}
