// Wrong drifts, each put through the same runs and the same measure at a small size.
import { backendOver, type Drift } from '#galerkin';
import type { Bound, Control } from '#harness';
import type { Size } from '#spec/published';
import type { Space } from '#spectral';
import { onTheSpot, type Trial } from '../experiment.js';
import { FINE_RUNS, type GalerkinHistory } from './galerkin.js';
import { coarsened } from './history.js';
import { steepening, STEEPENING_BOUND } from './measures.js';
import { pulseRuns, type PulseRuns, REDUCED_GRIDS } from './runs.js';

function withDrift({ solver, seed }: Trial, size: Size, drift: (space: Space) => Drift): Trial {
  return { solver: { ...solver, backend: backendOver(drift) }, seed, size };
}

/** The pulse under dU = rate · U dt + noise. */
function underLinearDrift(trial: Trial, rate: number, ε: number): GalerkinHistory {
  const size = { ...coarsened(REDUCED_GRIDS.quick), amplitudes: [ε] };
  const wrong = withDrift(trial, size, () => (state, out) => out.set(state.map((value) => rate * value)));
  return onTheSpot(wrong)(FINE_RUNS).kept[0];
}

export function noiseAloneControl(trial: Trial): Control {
  const value = steepening(underLinearDrift(trial, 0, 1));
  return { wrong: 'no drift, and the noise of ε = 1 alone', value, bound: STEEPENING_BOUND };
}

/** One run, put through each of the measures. */
export function growingControls(
  trial: Trial,
  ...measures: [measure: (history: GalerkinHistory) => number, bound: Bound][]
): Control[] {
  const history = underLinearDrift(trial, 1, 0.01);
  return measures.map(([measure, bound]) => ({
    wrong: 'the drift F(U) = U, which steepens the wave by making it taller',
    value: measure(history),
    bound,
  }));
}

/** It keeps the energy and steepens the front like the right one, so only the characteristics can expose it. */
export function hastyControl(trial: Trial, disagreement: (runs: PulseRuns) => number, bound: Bound): Control {
  const size = { ...REDUCED_GRIDS.quick, endTime: 0.6, amplitudes: [0.01] };
  const wrong = withDrift(trial, size, (space) => {
    const drift = trial.solver.backend.drift(space);
    return (state, out) => {
      drift(state, out);
      for (let j = 0; j < out.length; j++) out[j] *= 1.1;
    };
  });
  const value = disagreement(pulseRuns(wrong, onTheSpot(wrong))[0]);
  return { wrong: 'a drift that is 10% too strong', value, bound };
}
