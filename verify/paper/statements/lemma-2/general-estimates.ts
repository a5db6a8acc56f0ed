import { range } from '#arrays';
import { atMost } from '#harness';
import { type Example, type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { family } from '#paper/binding/search';
import { cosine, randomStates } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { display } from '#spec/formulas/index';
import { antiderivative, dx, type Field, fromSeries } from '#spectral';

/** The second estimate is tried on the slope of U, which has the same degree. */
function onField(U: Field): Measured {
  return { scopes: [{ ...TRUE_MAXIMA, U, Q_i: [dx(U)], N: U.modes, L: U.length }], run: { initial: U } };
}

const spikes = family({
  name: 'a field whose third derivative has N equal modes in phase',
  starts: [0.01, 100].flatMap((size) => [1, 24].map((modes) => ({ modes, length: 0.1, size }))),
  ranges: { length: [0.1, 300] },
  at({ modes, length, size }) {
    const Uxxx = fromSeries(length, { cos: range(modes).map(() => size) });
    return onField(antiderivative(antiderivative(antiderivative(Uxxx))));
  },
});

/** Three random variables with five outcomes. Hölder's inequality is attained when they have no spread. */
function samples(): Example[] {
  return [0.01, 100].flatMap((size) =>
    [0, 1].map((spread) => {
      const outcomes = range(5).map((k) => ({
        A: size * (1 + spread * k),
        B: size * (2 + spread * k * k),
        D: size * (9 - spread * k),
      }));
      const datum = `five outcomes of about the size ${size}, with the spread ${spread}`;
      return { datum, scopes: [{ 'over paths': outcomes }] };
    }),
  );
}

const nearMisses = { 'the right side': 0.99 };

export default estimates({
  title: "The inverse estimates and Hölder's inequality, where each is attained",
  kind: 'observed',
  claim: `For fields of degree $N$, with the constant that the paper leaves open, ${display('inverseEstimate', 'inverseEstimateOfDrift')} For the products of three norms, ${display('holderOfTwo', 'holderOfThree')}`,
  inequalities: [
    { formula: 'inverseEstimate', about: 'the estimate of U', nearMisses },
    { formula: 'inverseEstimateOfDrift', about: 'that of Q', nearMisses },
    { formula: 'holderOfTwo', about: 'Hölder for two factors', nearMisses, on: samples },
    { formula: 'holderOfThree', about: 'Hölder for three', nearMisses, on: samples },
  ],
  on: ({ seed }) => [
    spikes,
    randomStates(seed, onField),
    { datum: 'mode 24 alone, on a torus of length 87', ...onField(cosine(87, 24)) },
  ],
  within: atMost(1e-7, 'a maximum is found between the points of a grid, to 2e-8 of its size'),
  inputs: { N: '1 to 24' },
  notes: ['These hold for every field and every sample. They bear on the proof, not on the solver.'],
});
