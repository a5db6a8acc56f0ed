// The pulse breaks earlier than even C₂ = 0 would promise, so no run on it could notice a wrong C₂ or T₀.
import fc from 'fast-check';
import { FormulaBook } from '#algebra';
import { total } from '#arrays';
import { type Control, overCases, roundOff } from '#harness';
import {
  comparisonBlowUp,
  comparisonSolution,
  defineCheck,
  generatedState,
  noiseDirections,
  noiseFor,
  riccatiConstant,
  sharpEmbeddingSquared,
  stateCases,
  trigonometricProfile,
} from '#paper';
import type { Solver } from '#solver';
import { display, type FormulaName } from '#spec/formulas/index';
import { dx, type Field, h1, l2 } from '#spectral';

const bound = roundOff(500, 'in the closed forms the denominator cancels to a fiftieth of its terms');
const relativeGap = (used: number, right: number): number => Math.abs(used / right - 1);

/** The right side of a formula that was proved, as a number. */
function evaluated(formula: FormulaName, values: Readonly<Record<string, number>>): number {
  return new FormulaBook([formula]).number(formula, values);
}

function provedBlowUp(y_0: number, C2: number): number {
  return evaluated('blowUpTime', { y_0, c: Math.sqrt(C2) });
}

function provedSolution(y_0: number, C2: number, t: number): number {
  const values = { y_0, c: Math.sqrt(C2), t };
  const [n, D] = (['riccatiNumerator', 'riccatiDenominator'] as const).map((f) => evaluated(f, values));
  return evaluated('riccatiSolution', { ...values, n, D });
}

/** C₂(T), with C_Φ as the sum of |ΛΦeⱼ|² over the directions that the solver's noise really has. */
function constantByDefinition(solver: Solver, u0: Field, sigma: readonly number[], T: number): number {
  const CΦ = total(noiseDirections(solver, u0, sigma).map((g) => h1(g, g)));
  return 2 * sharpEmbeddingSquared(u0.length, true) * (l2(u0, u0) + l2(dx(u0), dx(u0)) + CΦ * T);
}

const spreadOver = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

export default defineCheck({
  title: 'The values of C₂ and T₀ in use are those of the theorem',
  kind: 'round-off',
  claim: String.raw`The other checks compute with $C_2(T) = 2C_0^2(\|u_0\|_{H^1}^2 + T\sum_j\|\Lambda\Phi e_j\|_{H^1}^2)$, with the comparison solution that is proved, and, for $c = \sqrt{C_2}$, with ${display('blowUpTime')}`,
  run({ solver, seed, sized }) {
    const arbitrary = fc.record({
      state: stateCases(24),
      T: spreadOver(0.1, 10),
      steepness: spreadOver(1.1, 10),
      shareOfLife: spreadOver(0, 0.9),
    });
    const profile = trigonometricProfile(3);
    const right = constantByDefinition(solver, profile, [0.5, 0.2], 1);
    const control = (wrong: string, used: number, proved: number): Control => ({
      wrong,
      value: relativeGap(used, proved),
      bound,
    });
    return {
      inputs: { T: '0.1 to 10', '−y₀ / √C₂': '1.1 to 10', t: 'up to 0.9 T₀' },
      measurements: overCases(
        { arbitrary, count: sized(30, 300), seed },
        bound,
        ({ state, T, steepness, shareOfLife }) => {
          const u0 = generatedState(state);
          const { sigma } = noiseFor(u0, 0);
          const C2 = riccatiConstant(u0, sigma, T);
          const y0 = -steepness * Math.sqrt(C2);
          const t = shareOfLife * provedBlowUp(y0, C2);
          return {
            'C₂ against its definition': relativeGap(C2, constantByDefinition(solver, u0, sigma, T)),
            'T₀ against the proved formula': relativeGap(comparisonBlowUp(y0, C2), provedBlowUp(y0, C2)),
            'z(t) against the proved formula': relativeGap(
              comparisonSolution(y0, C2, t),
              provedSolution(y0, C2, t),
            ),
          };
        },
      ),
      controls: [
        control('C₂ without its term C_Φ T', riccatiConstant(profile, [], 1), right),
        control('T₀ with half of C₂', comparisonBlowUp(-3, right / 2), provedBlowUp(-3, right)),
        control('z with half of C₂', comparisonSolution(-3, right / 2, 0.3), provedSolution(-3, right, 0.3)),
      ],
    };
  },
});
