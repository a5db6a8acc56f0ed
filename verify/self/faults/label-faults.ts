import { scaledPressure } from '#paper/controls/scaled-pressure';
import type { Fault } from './fault.js';

/** Faults in the solver along characteristics. */
export const LABEL_FAULTS: readonly Fault[] = [
  {
    name: 'labels-without-pressure',
    description: 'Along characteristics, the pressure is left out of the equation for b.',
    plant: ({ labelRates }) => ({
      labelRates: (labels, { P, Px }, rates) =>
        labelRates(labels, { P: new Float64Array(P.length), Px }, rates),
    }),
  },
  {
    name: 'label-pressure-scale',
    description: 'Along characteristics, the Green kernel is 1% too large.',
    plant: (solver) => ({ labelPressure: scaledPressure(solver, 1.01) }),
  },
  {
    name: 'label-slope-not-kicked',
    description: 'Along characteristics, the noise moves the velocity but not the slope.',
    plant: ({ kickLabels }) => ({
      kickLabels: (labels, g) => kickLabels({ ...labels, b: labels.b.slice() }, g),
    }),
  },
];
