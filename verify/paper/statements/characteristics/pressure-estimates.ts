import type { Scope } from '#algebra';
import { greatest, least, range } from '#arrays';
import { pressureSource } from '#galerkin';
import { roundOff } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { peaks, randomStates, withOwnState } from '#paper/binding/shapes';
import type { Example } from '#paper/binding/example';
import { estimates } from '#paper/forms/estimates';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, h1Norm, l2Norm, lambda, powerOfTwoAtLeast, valuesOnGrid } from '#spectral';

const PEAKS = [
  { height: 0.01 },
  { height: 100 },
  { length: 1, rise: 8, fall: 8 },
  { length: 3, rise: 100, fall: 100 },
];

/** At the points where A is least, greatest and closest to ½u², where u is steepest, and at eight others. */
function atPoints(initial: Field): Omit<Example, 'datum'> {
  const points = powerOfTwoAtLeast(Math.max(64, 8 * initial.modes));
  const [u, u_x, A] = [initial, dx(initial), lambda(pressureSource(initial))].map((f) =>
    valuesOnGrid(f, points),
  );
  const shares = u.map((value, j) => value ** 2 / A[j]);
  const extreme = [A.indexOf(least(A)), A.indexOf(greatest(A)), shares.indexOf(greatest(shares))];
  const whole = {
    L: initial.length,
    'normL2(u)': l2Norm(initial),
    'normL2(u_x)': l2Norm(dx(initial)),
    'normH1(u)': h1Norm(initial),
  };
  const members = [...extreme, u_x.indexOf(least(u_x)), ...range(8).map((k) => (k * points) / 8)];
  return {
    scopes: (formulas): Scope[] => {
      // The kernel is greatest at 0. Beyond L = 700 its formula overflows, and its value is ½ to round-off.
      const top = formulas.number('kernel', { x: 0, L: Math.min(initial.length, 700) });
      return members.map((j) => ({ ...whole, 'normLinf(G)': top, u: u[j], u_x: u_x[j], A: A[j] }));
    },
    run: { initial },
  };
}

export default estimates({
  title: 'The pressure lies between half of u² and a multiple of the energy',
  kind: 'observed',
  claim: `With ${inline('kernel')} and ${inline('C_L')}, at every point ${display('pressurePositive', 'pressureByKernel', 'pressureCeiling')} More than the paper uses, ${display('pressureFloor')}`,
  on: (context) => [
    peaks(PEAKS, atPoints),
    randomStates(context.seed, atPoints),
    ...withOwnState(context, context.sized(1000, 5000), atPoints),
  ],
  within: roundOff(64, 'the inequalities are exact, and A passes through three transforms'),
  inequalities: [
    { formula: 'pressurePositive', about: 'A is not negative' },
    { formula: 'pressureFloor', about: 'the floor', nearMisses: { [RIGHT_SIDE]: 0.96 } },
    { formula: 'pressureByKernel', about: 'the bound by the kernel', nearMisses: { [RIGHT_SIDE]: 0.99 } },
    { formula: 'pressureCeiling', about: 'the bound by the energy', nearMisses: { C_L: 0.48 } },
  ],
  inputs: { points: 'where A is least, greatest and closest to ½u², where u is steepest, and eight more' },
});
