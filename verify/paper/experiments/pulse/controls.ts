// The controls of Figures 4.3 and 4.4: small runs with a wrong drift, measured in the same way as the right one.
import { backendOver, type Drift } from '#galerkin';
import type { Control, Measurement } from '#harness';
import { asControl } from '#paper/controls/as-control';
import type { Size } from '#spec/published';
import type { Space } from '#spectral';
import { type Run, runWith, type Setup } from '../experiment.js';
import { FINE_RUNS } from './galerkin.js';
import { coarsened } from './history.js';
import { type FineRun, steepening } from './measures.js';
import { pulseRuns, type PulseRuns, REDUCED_GRIDS } from './runs.js';

function withDrift({ solver, seed }: Setup, size: Size, drift: (space: Space) => Drift): Run {
  return runWith({ solver: { ...solver, backend: backendOver(drift) }, seed, size });
}

/** The pulse under dU = rate · U dt + noise. */
function underLinearDrift(setup: Setup, rate: number, ε: number): FineRun {
  const size = { ...coarsened(REDUCED_GRIDS.quick), amplitudes: [ε] };
  const wrong = withDrift(setup, size, () => (state, out) => out.set(state.map((value) => rate * value)));
  return { ε, fine: wrong.summaryOf(FINE_RUNS).kept[0] };
}

export function noiseAloneControl(setup: Setup): Control {
  return asControl('no drift, and the noise of ε = 1 alone', steepening(underLinearDrift(setup, 0, 1)));
}

export function growingControls(setup: Setup, ...measures: ((run: FineRun) => Measurement)[]): Control[] {
  const run = underLinearDrift(setup, 1, 0.01);
  return measures.map((measure) =>
    asControl('the drift F(U) = U, which steepens the wave by making it taller', measure(run)),
  );
}

/** This drift keeps the energy and steepens the front as the right one does, so only the characteristics expose it. */
export function hastyControl(setup: Setup, measure: (runs: PulseRuns) => Measurement): Control {
  const size = { ...REDUCED_GRIDS.quick, endTime: 0.6, amplitudes: [0.01] };
  const wrong = withDrift(setup, size, (space) => {
    const drift = setup.solver.backend.drift(space);
    return (state, out) => {
      drift(state, out);
      for (let j = 0; j < out.length; j++) out[j] *= 1.1;
    };
  });
  return asControl('a drift that is 10% too strong', measure(pulseRuns(wrong)[0]));
}
