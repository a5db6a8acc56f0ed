import { cosine } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';

export default estimates({
  title: 'The martingale of the energy has a bounded rate',
  kind: 'observed',
  claim: `With ${inline('C_Φ')}, the quadratic variation of $M_R$ grows at the rate ${display('martingaleRate')}`,
  claims: [
    {
      formula: 'martingaleRate',
      about: 'the rate',
      forAll: { fields: ['u', 'ΛΦe_j'], where: ['C_Φ'] },
      bindsOn: {
        'noise in one direction, and a wave in that direction': { u: cosine(5, 1), ΛΦe_1: cosine(5, 1) },
      },
      nearMisses: { 'the right side': 0.999 },
    },
  ],
  inputs: { noise: 'any three directions of mean zero, on any period' },
});
