import type { PinnedTrajectory } from '../../spec/schemas/baseline.js';
import { range } from '../../src/arrays.js';
import { paperSigma } from '../../src/noise/noise-operator.js';
import { fromSeries, type Series, toSeries } from '../../src/spectral/index.js';
import { formatNumber } from '../format.js';
import { noiseFor } from '../support/cases/generated-noise.js';
import { generatedState, stepOfStiffness } from '../support/cases/generated-states.js';
import { PAPER_LENGTH, periodicPulse, trigonometricProfile } from '../support/cases/paper-data.js';
import { relativeError } from '../support/residuals.js';
import type { Regression } from './compare.js';

export type AdvanceTask = PinnedTrajectory['request'];

/** The end states that a solver gives for protocol requests. */
export type Advance = (requests: readonly AdvanceTask[]) => Promise<Series[]>;

/** Fifty steps whose stages are solved to 1e-12 may move an end state by 1e-10; a changed formula moves it by far more. */
const TOLERANCE = 1e-9;

function requests(withSeed: boolean): Record<string, AdvanceTask> {
  const quiet = (steps: number): Pick<AdvanceTask, 'steps' | 'sigma' | 'increments'> => ({
    steps,
    sigma: [],
    increments: range(steps).map(() => ({ cos: [], sin: [] })),
  });
  const rough = generatedState({ modes: 11, length: 7.5, decay: 1, amplitude: 1, key: 0 });
  const profile = { length: PAPER_LENGTH, dt: 0.02, state: toSeries(trigonometricProfile(16)) };
  return {
    'the trigonometric profile without noise': { ...profile, ...quiet(50) },
    'the periodic pulse without noise': {
      length: PAPER_LENGTH,
      dt: 0.01,
      state: toSeries(periodicPulse(43)),
      ...quiet(40),
    },
    'a rough state with given increments': {
      length: rough.length,
      dt: stepOfStiffness(rough, 0.1),
      steps: 4,
      state: toSeries(rough),
      ...noiseFor(rough, 4),
    },
    ...(withSeed && {
      'the trigonometric profile with noise from a seed': {
        ...profile,
        steps: 25,
        sigma: paperSigma(PAPER_LENGTH, 1, 20),
        seed: 1,
      },
    }),
  };
}

/** `withSeed` also pins the solver's own random stream. */
export async function pinTrajectories(advance: Advance, withSeed: boolean): Promise<PinnedTrajectory[]> {
  const named = Object.entries(requests(withSeed));
  const ends = await advance(named.map(([, request]) => request));
  return named.map(([name, request], index) => ({ name, request, end: ends[index] }));
}

/** Each pin holds its own request, so a baseline stays valid when the list above changes. */
export async function movedTrajectories(
  pins: readonly PinnedTrajectory[],
  advance: Advance,
): Promise<Regression[]> {
  const ends = await advance(pins.map(({ request }) => request));
  return pins.flatMap(({ name, request: { length }, end }, index) => {
    const distance = relativeError(fromSeries(length, ends[index]), fromSeries(length, end));
    const change = `its end state moved by ${formatNumber(distance, 2)} of its H¹ norm; round-off explains at most ${formatNumber(TOLERANCE)}`;
    return distance <= TOLERANCE ? [] : [{ where: `pinned trajectory: ${name}`, change }];
  });
}
