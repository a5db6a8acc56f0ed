import type { Measurement } from '#harness';
import { SURFACES } from '#spec/published';
import type { Experiment } from '../experiment.js';
import { growingControls, hastyControl } from './controls.js';
import { FRAMES_PER_ROW, ROW_POINTS } from './history.js';
import {
  HEIGHT_BOUND,
  heightMeasurement,
  heightOverBound,
  resolvedFrames,
  resolvedUntil,
  SURFACE_BOUND,
  surfaceDisagreement,
} from './measures.js';
import { surfacePlot } from './pulse-figures.js';
import { PULSE_BATCHES, pulseRuns, type PulseRuns, REDUCED_GRIDS } from './runs.js';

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

  assess(trial, summaryOf) {
    const levels = pulseRuns(trial, summaryOf);
    return {
      inputs: {},
      measurements: levels.flatMap(measurementsOf),
      controls: [
        hastyControl(trial, surfaceDisagreement, SURFACE_BOUND),
        ...growingControls(trial, [heightOverBound, HEIGHT_BOUND]),
      ],
      notes: ['The paper does not give its noise path, so the surfaces can agree with its own in kind only.'],
      plots: levels.map(surfacePlot),
    };
  },
};

function measurementsOf(runs: PulseRuns): Measurement[] {
  return [
    {
      quantity: `max|U − u| against the characteristics at ε = ${runs.ε}, up to t = ${resolvedUntil(runs)}, over its error estimate`,
      value: surfaceDisagreement(runs),
      bound: SURFACE_BOUND,
      samples: Math.ceil(resolvedFrames(runs) / FRAMES_PER_ROW) * ROW_POINTS.length,
      diagnosis: 'The two solvers do not solve the same equation.',
    },
    heightMeasurement(runs),
  ];
}
