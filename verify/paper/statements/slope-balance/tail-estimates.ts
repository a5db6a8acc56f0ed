import { range } from '#arrays';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { family } from '#paper/binding/search';
import { cosine, randomStates, withOwnState } from '#paper/binding/shapes';
import { type Trial, TRUE_MAXIMA } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { defineCheck } from '#paper/context';
import { H } from '#paper/reference/equation';
import { display } from '#spec/formulas/index';
import { dx, type Field, fromSeries, product, wavenumber } from '#spectral';

const bound = atMost(
  0,
  'the constants are explicit, from the Cauchy-Schwarz inequality, and bound a sum by its integral',
);

function tried(N: number, f: Field, g: Field): Omit<Trial, 'datum'> {
  return { scopes: [{ ...TRUE_MAXIMA, f, g, N, L: f.length, μ: wavenumber(f, 1) }] };
}

/** As the proof uses them: for UUₓ and h. */
function onState(U: Field): Omit<Trial, 'datum'> {
  return { ...tried(U.modes, product(U, dx(U)), H(U)), run: { initial: U } };
}

export default defineCheck({
  title: 'The two tail estimates behind the remainder hold with explicit constants',
  kind: 'observed',
  claim: `For fields of mean zero, ${display('tailOfDerivative', 'tailOfPressure')} The paper has $N^{-1/2}$ in the second too, which is weaker.`,
  run(context) {
    const extremals = family({
      name: 'the extremal functions, cut at 32N',
      starts: [0.01, 100].flatMap((size) => [0.5, 30].map((length) => ({ modes: 20, length, size }))),
      ranges: { length: [0.1, 300] },
      at({ modes, length, size }) {
        const κ = range(32 * modes).map((k) => wavenumber({ length }, k + 1));
        const tail = (power: number): number[] =>
          κ.map((value, k) => (k < modes ? 0 : (size * value ** power) / (1 + value ** 2) ** 2));
        return tried(modes, fromSeries(length, { sin: tail(1) }), fromSeries(length, { cos: tail(0) }));
      },
    });
    const wave = cosine(2 * Math.PI, 1);
    const smooth = { datum: 'cos x, which has no tail, with N = 1000', ...tried(1000, wave, wave) };
    const next = cosine(600, 166);
    const beyond = {
      datum: 'the first mode beyond N = 165, on a torus of length 600',
      ...tried(165, next, next),
    };
    const nearMisses = { [RIGHT_SIDE]: 0.95 };
    return {
      inputs: { 'on a state': 'f = UUₓ and g = h' },
      ...tryClaims(
        context,
        bound,
        [
          { formula: 'tailOfDerivative', about: 'the first estimate', nearMisses },
          { formula: 'tailOfPressure', about: 'the second', nearMisses },
        ],
        {
          families: [extremals, randomStates(context.seed, onState)],
          trials: [smooth, beyond, ...withOwnState(context, 170, onState)],
        },
      ),
    };
  },
});
