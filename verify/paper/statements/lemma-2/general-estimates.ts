import { range } from '#arrays';
import { atMost } from '#harness';
import { type Measured, TRUE_MAXIMA } from '#paper/binding/example';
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

const nearMisses = { 'the right side': 0.99 };

const holder = {
  forAll: { random: ['A', 'B', 'D'] },
  bindsOn: { 'no spread': { A_1: 1, A_2: 1, A_3: 1, B_1: 2, B_2: 2, B_3: 2, D_1: 9, D_2: 9, D_3: 9 } },
  nearMisses,
};

export default estimates({
  title: "The inverse estimates and Hölder's inequality, where each is attained",
  kind: 'observed',
  claim: `For fields of degree $N$, with the constant that the paper leaves open, ${display('inverseEstimate', 'inverseEstimateOfDrift')} For the products of three norms, ${display('holderOfTwo', 'holderOfThree')}`,
  inequalities: [
    { formula: 'inverseEstimate', about: 'the estimate of U', nearMisses },
    { formula: 'inverseEstimateOfDrift', about: 'that of Q', nearMisses },
  ],
  claims: [
    { formula: 'holderOfTwo', about: 'Hölder for two factors', ...holder },
    { formula: 'holderOfThree', about: 'Hölder for three', ...holder },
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
