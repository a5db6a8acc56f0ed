import { range } from '#arrays';
import { paperSigma } from '#galerkin';
import type { AdvanceTask } from '#harness';
import { toSeries } from '#spectral';
import { noiseFor } from './generated-noise.js';
import { generatedState, stepOfStiffness } from './generated-states.js';
import { PAPER_LENGTH, periodicPulse, trigonometricProfile } from './paper-data.js';

/** The runs whose end states a baseline records. `withSeed` adds a run on the solver's own random numbers. */
export function pinnedRequests(withSeed: boolean): Record<string, AdvanceTask> {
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
