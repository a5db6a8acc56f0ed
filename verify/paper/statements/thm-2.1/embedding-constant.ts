import { greenKernel } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';
import { antiderivative } from '#spectral';

export default estimates({
  title: 'The sharp embedding constant',
  kind: 'observed',
  claim: `For a field of mean zero, with ${inline('C_0')}, ${display('embedding')} The Green kernel attains it, so no smaller constant will do. Applied to $u_x$ it bounds ${inline('expectedSlope')}: ${display('expectedSlopeBounded')}`,
  claims: [
    {
      formula: 'embedding',
      about: 'the embedding',
      forAll: { fields: ['u'], where: ['C_0'] },
      bindsOn: { '1024 modes of the Green kernel, with L = 1': { u: greenKernel(1, 1024) } },
      nearMisses: { 'the right side': 0.9995 },
    },
    {
      formula: 'expectedSlopeBounded',
      about: 'the bound on y',
      forAll: { fields: ['u'], where: ['C_0', 'expectedSlope'], define: ['U = u_x'] },
      bindsOn: {
        'a slope that is 512 modes of the Green kernel, with L = 0.1': {
          u: antiderivative(greenKernel(0.1, 512)),
        },
      },
      nearMisses: { 'the right side': 0.999 },
    },
  ],
  inputs: { fields: 'any of mean zero, on any period' },
});
