import { roundOff } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { randomStates, withOwnState } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { noiseFor } from '#paper/cases/generated-noise';
import { defineCheck } from '#paper/context';
import { noiseDirections } from '#paper/measures/noise-directions';
import { display, inline } from '#spec/formulas/index';
import { type Field, times } from '#spectral';

const bound = roundOff(256, 'the inequality is exact, and each product is a sum over the modes');

export default defineCheck({
  title: 'The martingale of the energy has a bounded rate',
  kind: 'observed',
  claim: `With ${inline('C_Φ')}, the quadratic variation of $M_R$ grows at the rate ${display('martingaleRate')}`,
  run(context) {
    const { solver, seed } = context;
    const under = (u: Field, sigma: number[]): Omit<Trial, 'datum'> => ({
      scopes: [{ u, ΛΦe_i: noiseDirections(solver, u, sigma) }],
      run: { initial: u, sigma },
    });
    const generic = (u: Field): Omit<Trial, 'datum'> => under(u, noiseFor(u, 0).sigma);
    // A problem forces each cosine as it does its sine, and then only half of the noise meets the wave.
    const aligned = [0.01, 100].map((size): Trial => {
      const [direction] = noiseDirections(solver, { length: 5, modes: 1 }, [size]);
      return {
        datum: `noise of size ${size} in one direction alone, and a wave in that direction`,
        scopes: [{ u: times(3, direction), ΛΦe_i: [direction] }],
      };
    });
    return {
      inputs: { 'forced modes': '1 to 2N + 1' },
      ...tryClaims(
        context,
        bound,
        [{ formula: 'martingaleRate', about: 'the rate', nearMisses: { [RIGHT_SIDE]: 0.999 } }],
        {
          families: [randomStates(seed, generic)],
          trials: [...aligned, ...withOwnState(context, 24, generic)],
        },
      ),
    };
  },
});
