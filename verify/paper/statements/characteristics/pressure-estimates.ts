import type { Scope } from '#algebra';
import { greatest, least, range } from '#arrays';
import { pressureSource } from '#galerkin';
import { roundOff } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { peaks, randomStates, withOwnState } from '#paper/binding/shapes';
import type { Example } from '#paper/binding/example';
import { tryClaims } from '#paper/binding/try-claims';
import { defineCheck } from '#paper/context';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, h1Norm, l2Norm, lambda, powerOfTwoAtLeast, valuesOnGrid } from '#spectral';

const bound = roundOff(64, 'the inequalities are exact, and A passes through three transforms');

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
      // The kernel is greatest at 0. Beyond this length its quotient overflows, and has long been ½.
      const top = formulas.number('kernel', { x: 0, L: Math.min(initial.length, 700) });
      return members.map((j) => ({ ...whole, 'normLinf(G)': top, u: u[j], u_x: u_x[j], A: A[j] }));
    },
    run: { initial },
  };
}

export default defineCheck({
  title: 'The pressure lies between half of u² and a multiple of the energy',
  kind: 'observed',
  claim: `With ${inline('kernel')} and ${inline('C_L')}, at every point ${display('pressurePositive', 'pressureByKernel', 'pressureCeiling')} More than the paper uses, ${display('pressureFloor')}`,
  run(context) {
    const narrow = { length: 1, rise: 8, fall: 8 };
    return {
      inputs: {
        points: 'where A is least, greatest and closest to ½u², where u is steepest, and eight more',
      },
      ...tryClaims(
        context,
        bound,
        [
          { formula: 'pressurePositive', about: 'A is not negative' },
          { formula: 'pressureFloor', about: 'the floor', nearMisses: { [RIGHT_SIDE]: 0.96 } },
          {
            formula: 'pressureByKernel',
            about: 'the bound by the kernel',
            nearMisses: { [RIGHT_SIDE]: 0.99 },
          },
          { formula: 'pressureCeiling', about: 'the bound by the energy', nearMisses: { C_L: 0.48 } },
        ],
        {
          families: [
            peaks([{ height: 0.01 }, { height: 100 }, narrow, { length: 3, rise: 100, fall: 100 }], atPoints),
            randomStates(context.seed, atPoints),
          ],
          trials: withOwnState(context, context.sized(1000, 5000), atPoints),
        },
      ),
    };
  },
});
