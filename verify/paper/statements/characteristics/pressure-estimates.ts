import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { cosine, peak, PEAKON } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';

const forAll = { fields: ['u'], where: ['H', 'pressure'] } as const;
const SHORT_WAVE = { 'a cosine with L = 0.1': { u: cosine(0.1, 1) } };

export default estimates({
  title: 'The pressure lies between half of u² and a multiple of the energy',
  kind: 'observed',
  claim: `With ${inline('kernel')} and ${inline('C_L')}, at every point ${display('pressurePositive', 'pressureByKernel', 'pressureCeiling')} More than the paper uses, ${display('pressureFloor')}`,
  reads: forAll.where,
  claims: [
    { formula: 'pressurePositive', about: 'A is not negative', forAll },
    {
      formula: 'pressureFloor',
      about: 'the floor',
      forAll,
      bindsOn: { 'a peakon with L = 25': { u: peak(PEAKON) } },
      nearMisses: { [RIGHT_SIDE]: 0.96 },
    },
    {
      formula: 'pressureByKernel',
      about: 'the bound by the kernel',
      forAll: { ...forAll, where: [...forAll.where, 'kernel'] },
      bindsOn: SHORT_WAVE,
      nearMisses: { [RIGHT_SIDE]: 0.99 },
    },
    {
      formula: 'pressureCeiling',
      about: 'the bound by the energy',
      forAll: { ...forAll, where: [...forAll.where, 'C_L'] },
      bindsOn: SHORT_WAVE,
      nearMisses: { C_L: 0.48 },
    },
  ],
  inputs: { fields: 'any of mean zero, on any period' },
});
