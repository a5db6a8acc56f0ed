import { range } from '#arrays';
import { atMost } from '#harness';
import { type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { family } from '#paper/binding/search';
import { cosine, randomStates, withOwnState } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { H } from '#paper/reference/equation';
import { display } from '#spec/formulas/index';
import { dx, type Field, fromSeries, product, wavenumber } from '#spectral';

function onFields(N: number, f: Field, g: Field = f): Measured {
  return { scopes: [{ ...TRUE_MAXIMA, f, g, N, L: f.length, μ: wavenumber(f, 1) }] };
}

/** The proof uses the estimates for f = UUₓ and g = h. */
function onState(U: Field): Measured {
  return { ...onFields(U.modes, product(U, dx(U)), H(U)), run: { initial: U } };
}

const extremals = family({
  name: 'the extremal functions, cut at 32N',
  starts: [0.01, 100].flatMap((size) => [0.5, 30].map((length) => ({ modes: 20, length, size }))),
  ranges: { length: [0.1, 300] },
  at({ modes, length, size }) {
    const κ = range(32 * modes).map((k) => wavenumber({ length }, k + 1));
    const tail = (power: number): number[] =>
      κ.map((value, k) => (k < modes ? 0 : (size * value ** power) / (1 + value ** 2) ** 2));
    return onFields(modes, fromSeries(length, { sin: tail(1) }), fromSeries(length, { cos: tail(0) }));
  },
});

export default estimates({
  title: 'The two tail estimates behind the remainder hold with explicit constants',
  kind: 'observed',
  claim: `For fields of mean zero, ${display('tailOfDerivative', 'tailOfPressure')} The paper has $N^{-1/2}$ in the second too, which is weaker.`,
  inequalities: [
    { formula: 'tailOfDerivative', about: 'the first estimate', nearMisses: { 'the right side': 0.95 } },
    { formula: 'tailOfPressure', about: 'the second', nearMisses: { 'the right side': 0.95 } },
  ],
  on: (context) => [
    extremals,
    randomStates(context.seed, onState),
    { datum: 'cos x, which has no tail, with N = 1000', ...onFields(1000, cosine(2 * Math.PI, 1)) },
    { datum: 'the first mode beyond N = 165, on a torus of length 600', ...onFields(165, cosine(600, 166)) },
    ...withOwnState(context, 170, onState),
  ],
  within: atMost(
    0,
    'the constants are explicit: the Cauchy-Schwarz inequality gives a sum, which its integral bounds',
  ),
  inputs: { 'on a state': 'f = UUₓ and g = h' },
});
