import { SURFACES } from '#spec/published';
import type { Experiment } from '../experiment.js';
import { growingControls, hastyControl } from './controls.js';
import { height, surfaceError } from './measures.js';
import { surfacePlot } from './pulse-figures.js';
import { PULSE_BATCHES, pulseRuns, REDUCED_GRIDS } from './runs.js';

export const surfaces: Experiment = {
  id: 'fig-4.4',
  title: 'The surface is the equation’s own while it is resolved',
  kind: 'observed',
  claim: String.raw`On one noise path, the surface $(x, t) \mapsto U_N(t, x)$ of the pulse agrees with the equation's own solution while the front is resolved, and stays under the bound that the energy sets for the whole run.`,
  published: SURFACES.size,
  sizes: {
    quick: { ...REDUCED_GRIDS.quick, amplitudes: [1] },
    standard: { ...REDUCED_GRIDS.standard, amplitudes: SURFACES.size.amplitudes },
    paper: SURFACES.size,
  },
  batches: PULSE_BATCHES,

  assess(run) {
    const levels = pulseRuns(run);
    return {
      inputs: {},
      measurements: levels.flatMap((runs) => [surfaceError(runs), height(runs)]),
      controls: [hastyControl(run, surfaceError), ...growingControls(run, height)],
      notes: ['The paper does not give its noise path, so the surfaces can agree with its own in kind only.'],
      plots: levels.map(surfacePlot),
    };
  },
};
