import { range } from '#arrays';
import { atMost } from '#harness';
import { family } from '#paper/binding/search';
import { randomStates } from '#paper/binding/shapes';
import type { Measured } from '#paper/binding/example';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { estimates } from '#paper/forms/estimates';
import { supremum } from '#paper/measures/maxima';
import { display, inline } from '#spec/formulas/index';
import { antiderivative, type Field, fromSeries, lambda, valueAt } from '#spectral';

/** Λ applied to N modes of a point mass at 0: the Green kernel less its mean. */
function greenKernel(length: number, modes: number, mass: number): Field {
  return lambda(fromSeries(length, { cos: range(modes).map(() => (2 * mass) / length) }));
}

/** The first inequality is tried on f, and the second on the state whose slope is f. */
function tried(f: Field, maximum: number): Measured {
  const path = { U: maximum, u: antiderivative(f) };
  return {
    scopes: [{ L: f.length, u: f, 'normLinf(u)': maximum, 'over paths': [path] }],
    run: { initial: f },
  };
}

const kernels = family({
  name: 'the Green kernel',
  starts: [0.1, 1, PAPER_LENGTH, 80, 400].flatMap((length) => [0.01, 100].map((mass) => ({ length, mass }))),
  ranges: { length: [0.1, 2000] },
  at({ length, mass }) {
    const G = greenKernel(length, 4096, mass);
    return tried(G, valueAt(G, 0));
  },
});

export default estimates({
  title: 'The sharp embedding constant',
  kind: 'observed',
  claim: `For a field of mean zero, with ${inline('C_0')}, ${display('embedding')} The Green kernel attains it, so no smaller constant will do. Applied to $u_x$ it bounds ${inline('expectedSlope')}: ${display('expectedSlopeBounded')}`,
  on: ({ seed }) => [kernels, randomStates(seed, (u) => tried(u, supremum(u)))],
  within: atMost(
    1e-9,
    'the inequalities are exact, and a computed maximum is either this accurate or too low',
  ),
  inequalities: [
    { formula: 'embedding', about: 'the embedding', nearMisses: { 'the right side': 0.9995 } },
    { formula: 'expectedSlopeBounded', about: 'the bound on y', nearMisses: { 'the right side': 0.999 } },
  ],
  inputs: { 'modes of the kernel': 4096 },
});
