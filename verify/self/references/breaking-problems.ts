// Problems for `breaking`, each beside what it means. Their seeds are fixed, since a path that broke within its error
// bar of endTime would have no right answer.
import type { ProblemDefinition } from '#spec/schemas/problem';
import { initialState, MIDPOINT } from './awkward-problems.js';
import { type Meaning, sigmaOfThePaper } from './plain-scheme.js';

export interface BreakingProblem {
  readonly name: string;
  readonly definition: ProblemDefinition;
  readonly meaning: Meaning;
}

type Given = Omit<Meaning, 'initial' | 'method'> & {
  length: number;
  series: { mean?: number; cos?: number[]; sin: number[] };
};

function problem(name: string, given: Given, noise?: ProblemDefinition['noise']): BreakingProblem {
  const { length, origin, series, endTime, steps, splitting, paths, seed } = given;
  const modes = 6;
  return {
    name,
    definition: {
      length,
      origin,
      modes,
      dt: endTime / steps,
      endTime,
      splitting,
      initial: series,
      noise,
      paths,
      seed,
    },
    meaning: { ...given, initial: initialState(length, modes, series), method: MIDPOINT },
  };
}

const QUIET = { endTime: 6, steps: 1, splitting: 'lie', sigma: [], paths: 2, seed: 1 } as const;

export const QUIET_WAVES = [
  problem('a wave that drifts out of its period', {
    ...QUIET,
    length: 7.3,
    origin: -2.1,
    series: { mean: -0.6, cos: [0.1, -0.15], sin: [-0.7, -0.2] },
  }),
  problem('two fronts, of which the second breaks first', {
    ...QUIET,
    length: 2.6,
    origin: 40,
    series: { mean: 0.1, cos: [0.01], sin: [-0.01, 0.3] },
  }),
];

function withStrang(steps: number): BreakingProblem {
  const endTime = steps / 20;
  return problem(
    `the paper's σ on a period of 11, with Strang's splitting, up to t = ${endTime}`,
    {
      length: 11,
      origin: -4,
      series: { mean: 0.15, sin: [1.1, 0.5] },
      endTime,
      steps,
      splitting: 'strang',
      sigma: sigmaOfThePaper(11, 0.8, 5),
      paths: 5,
      seed: 2 ** 33 + 1,
    },
    { amplitude: 0.8, modes: 5 },
  );
}

/** The first noisy wave, followed for long enough that its paths break. */
export const LONG_NOISY_WAVE = withStrang(60);

/** No path of the first breaks, and two of the three paths of the second do. */
export const NOISY_WAVES = [
  withStrang(30),
  problem(
    "more modes of noise than of data, on a period of 3.1, with Lie's splitting",
    {
      length: 3.1,
      origin: 0.7,
      series: { cos: [0.2], sin: [0.7] },
      endTime: 1.2,
      steps: 24,
      splitting: 'lie',
      sigma: [0.4, 0, -0.5, 0, 0, 0, 0, 0.3],
      paths: 3,
      seed: 7,
    },
    { sigma: [0.4, 0, -0.5, 0, 0, 0, 0, 0.3] },
  ),
];
