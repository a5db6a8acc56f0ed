import { roundOff } from '#harness';
import { inline } from '#spec/formula';

const STEPS = [0.01, 0.1, 1, 10];
const bound = roundOff(4, 'each side takes a few operations');
const excess = (formulas) => Math.max(...STEPS.map((τ) => formulas.excess('stepFactor', { τ })));

export default {
  title: 'The factor stays under its Taylor polynomial',
  kind: 'round-off',
  claim: `For short and long steps, ${inline('stepFactor')}.`,
  run: ({ formulas }) => ({
    inputs: {},
    measurements: [{ quantity: 'excess', value: excess(formulas), bound, samples: STEPS.length }],
    controls: [{ wrong: 'half the bound', value: excess(formulas.scaled('stepFactor', 0.5)), bound }],
  }),
};
