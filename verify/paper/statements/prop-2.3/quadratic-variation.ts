import { roundOff } from '#harness';
import { randomStates, withOwnState } from '#paper/binding/shapes';
import type { Example, Measured } from '#paper/binding/example';
import { noiseFor } from '#paper/cases/generated-noise';
import { estimates } from '#paper/forms/estimates';
import { noiseDirections } from '#paper/measures/noise-directions';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { type Field, times } from '#spectral';

/** This attains the bound. The noise of a problem cannot, since it forces each sine as much as its cosine. */
function aligned(solver: Solver, size: number): Example {
  const [direction] = noiseDirections(solver, { length: 5, modes: 1 }, [size]);
  return {
    datum: `noise of size ${size} in one direction alone, and a wave in that direction`,
    scopes: [{ u: times(3, direction), ΛΦe_i: [direction] }],
  };
}

export default estimates({
  title: 'The martingale of the energy has a bounded rate',
  kind: 'observed',
  claim: `With ${inline('C_Φ')}, the quadratic variation of $M_R$ grows at the rate ${display('martingaleRate')}`,
  on(given) {
    const underNoise = (u: Field): Measured => {
      const { sigma } = noiseFor(u, 0);
      return { scopes: [{ u, ΛΦe_i: noiseDirections(given.solver, u, sigma) }], run: { initial: u, sigma } };
    };
    return [
      randomStates(given.seed, underNoise),
      ...[0.01, 100].map((size) => aligned(given.solver, size)),
      ...withOwnState(given, 24, underNoise),
    ];
  },
  within: roundOff(256, 'the inequality is exact, and each product is a sum over the modes'),
  inequalities: [{ formula: 'martingaleRate', about: 'the rate', nearMisses: { 'the right side': 0.999 } }],
  inputs: { 'forced modes': '1 to 2N + 1' },
});
