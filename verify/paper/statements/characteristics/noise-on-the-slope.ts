import { greenKernel } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';
import { antiderivative } from '#spectral';

export default estimates({
  title: 'The noise on the slope is square-summable at every point',
  kind: 'observed',
  claim: `With ${inline('C_0')}, ${display('noiseOnSlope')} The paper has $H^{s-1}$ on the right, which is larger.`,
  claims: [
    {
      formula: 'noiseOnSlope',
      about: 'the sum',
      forAll: { fields: ['ΛΦe_j'], where: ['C_0'] },
      bindsOn: {
        'one direction, whose slope is 128 modes of the Green kernel': {
          ΛΦe_1: antiderivative(greenKernel(1, 128)),
        },
      },
      nearMisses: { 'the right side': 0.99 },
    },
  ],
  inputs: { noise: 'any three directions of mean zero, on any period' },
});
