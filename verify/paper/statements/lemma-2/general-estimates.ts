import { range } from '#arrays';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { family } from '#paper/binding/search';
import { cosine, randomStates } from '#paper/binding/shapes';
import { type Trial, TRUE_MAXIMA } from '#paper/binding/trial';
import { joinedEvidence, tryClaims } from '#paper/binding/try-claims';
import { defineCheck } from '#paper/context';
import { display } from '#spec/formulas/index';
import { antiderivative, dx, type Field, fromSeries } from '#spectral';

const bound = atMost(1e-7, 'a maximum is found between the points of a grid, to 2e-8 of its size');
const nearMisses = { [RIGHT_SIDE]: 0.99 };

/** The second estimate is tried on the slope of U, which has the same degree. */
function tried(U: Field): Omit<Trial, 'datum'> {
  return { scopes: [{ ...TRUE_MAXIMA, U, Q_i: [dx(U)], N: U.modes, L: U.length }], run: { initial: U } };
}

const topMode: Trial = { datum: 'mode 24 alone, on a torus of length 87', ...tried(cosine(87, 24)) };

/** Hölder's inequality is attained on constants. */
const samples: Trial[] = [0.01, 100].flatMap((size) =>
  [0, 1].map((spread) => ({
    datum: `five outcomes of about the size ${size}, with the spread ${spread}`,
    scopes: [
      {
        'over paths': range(5).map((k) => ({
          A: size * (1 + spread * k),
          B: size * (2 + spread * k * k),
          D: size * (9 - spread * k),
        })),
      },
    ],
  })),
);

export default defineCheck({
  title: "The inverse estimates and Hölder's inequality, where each is attained",
  kind: 'observed',
  claim: `For fields of degree $N$, with the constant that the paper leaves open, ${display('inverseEstimate', 'inverseEstimateOfDrift')} For the products of three norms, ${display('holderOfTwo', 'holderOfThree')}`,
  run(context) {
    const spikes = family({
      name: 'a field whose third derivative has N equal modes in phase',
      starts: [0.01, 100].flatMap((size) => [1, 24].map((modes) => ({ modes, length: 0.1, size }))),
      ranges: { length: [0.1, 300] },
      at: ({ modes, length, size }) =>
        tried(
          range(3).reduce(
            (f) => antiderivative(f),
            fromSeries(length, { cos: range(modes).map(() => size) }),
          ),
        ),
    });
    return {
      inputs: { N: '1 to 24' },
      notes: ['These hold for every field and every sample. They bear on the proof, not on the solver.'],
      ...joinedEvidence(
        tryClaims(
          context,
          bound,
          [
            { formula: 'inverseEstimate', about: 'the estimate of U', nearMisses },
            { formula: 'inverseEstimateOfDrift', about: 'that of Q', nearMisses },
          ],
          { families: [spikes, randomStates(context.seed, tried)], trials: [topMode] },
        ),
        tryClaims(
          context,
          bound,
          [
            { formula: 'holderOfTwo', about: 'Hölder for two factors', nearMisses },
            { formula: 'holderOfThree', about: 'Hölder for three', nearMisses },
          ],
          { trials: samples },
        ),
      ),
    };
  },
});
