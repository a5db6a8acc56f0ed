import { range } from '#arrays';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { family } from '#paper/binding/search';
import { randomStates } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { supremum } from '#paper/measures/maxima';
import { display, inline } from '#spec/formulas/index';
import { antiderivative, type Field, fromSeries, lambda, valueAt } from '#spectral';

const bound = atMost(1e-9, 'the inequalities are exact, and a maximum is found to this share or from below');

/** Λ applied to N modes of a point mass at 0: the Green kernel less its mean. */
function greenKernel(length: number, modes: number, mass: number): Field {
  return lambda(fromSeries(length, { cos: range(modes).map(() => (2 * mass) / length) }));
}

/** The first inequality is tried on f, and the second on the state whose slope is f. */
function tried(f: Field, maximum: number): Omit<Trial, 'datum'> {
  const path = { U: maximum, u: antiderivative(f) };
  return {
    scopes: [{ L: f.length, u: f, 'normLinf(u)': maximum, 'over paths': [path] }],
    run: { initial: f },
  };
}

export default defineCheck({
  title: 'The sharp embedding constant',
  kind: 'observed',
  claim: `For a field of mean zero, with ${inline('C_0')}, ${display('embedding')} The Green kernel attains it, so no smaller constant will do. Applied to $u_x$ it bounds ${inline('expectedSlope')}: ${display('expectedSlopeBounded')}`,
  run(context) {
    const { seed } = context;
    const kernels = family({
      name: 'the Green kernel',
      starts: [0.1, 1, PAPER_LENGTH, 80, 400].flatMap((length) =>
        [0.01, 100].map((mass) => ({ length, mass })),
      ),
      ranges: { length: [0.1, 2000] },
      at({ length, mass }) {
        const G = greenKernel(length, 4096, mass);
        return tried(G, valueAt(G, 0));
      },
    });
    return {
      ...tryClaims(
        context,
        bound,
        [
          { formula: 'embedding', about: 'the embedding', nearMisses: { [RIGHT_SIDE]: 0.9995 } },
          { formula: 'expectedSlopeBounded', about: 'the bound on y', nearMisses: { [RIGHT_SIDE]: 0.999 } },
        ],
        { families: [kernels, randomStates(seed, (u) => tried(u, supremum(u)))] },
      ),
      inputs: { 'modes of the kernel': 4096 },
    };
  },
});
