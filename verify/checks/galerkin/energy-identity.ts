import { aliasingGrid } from '../../../spec/findings/aliasing-grid.js';
import { applyDrift } from '../../../src/drift/drift.js';
import { type Field, h1, h1Norm, maxNorm, wavenumber } from '../../../src/spectral/index.js';
import { roundOff } from '../../check/bound.js';
import { controlOverCases, overCases, type Residuals } from '../../check/cases.js';
import { defineCheck } from '../../check/check.js';
import { generatedState, type StateCase, stateCases } from '../../support/generated-states.js';
import { PAPER_LENGTH } from '../../support/paper-data.js';
import { driftOnGrid } from '../../support/wrong-drifts.js';

const bound = roundOff(32, 'each of the two transforms adds about one for each of its at most 11 passes');

/** The scale is what Cauchy-Schwarz allows, since |F_N(U)| is of the size Nμ max|U| |U|. */
function energyRate(U: Field, F: Field): number {
  return Math.abs(h1(U, F)) / (wavenumber(U, U.modes) * maxNorm(U) * h1Norm(U) ** 2);
}

export default defineCheck({
  title: 'The drift is orthogonal to the state',
  kind: 'round-off',
  claim: String.raw`For every $U \in S_N$, $$\langle U, F_N(U)\rangle_{H^1} = 0.$$`,
  run({ solver, seed, sized }) {
    const mostModes = sized(180, 600);
    const cases = { arbitrary: stateCases(mostModes), count: sized(60, 400), seed };
    const residuals =
      (F: (U: Field) => Field) =>
      (recipe: StateCase): Residuals => {
        const U = generatedState(recipe);
        return { '|⟨U, F_N(U)⟩| / (Nμ max|U| |U|²)': energyRate(U, F(U)) };
      };

    const rough = generatedState({ modes: 170, length: PAPER_LENGTH, decay: 1, amplitude: 1, key: seed });
    const cosineOnGrid = (points: number): number => {
      const F = driftOnGrid(rough, points);
      return Math.abs(h1(rough, F)) / (h1Norm(rough) * h1Norm(F));
    };

    return {
      inputs: { N: `1 to ${mostModes}`, L: '0.1 to 2000', 'decay of the modes': 'k⁰, k⁻¹, k⁻²' },
      measurements: overCases(
        cases,
        bound,
        residuals((U) => applyDrift(solver.backend.drift(U), U)),
      ),
      controls: [
        controlOverCases(
          'products on 2N + 1 points',
          cases,
          bound,
          residuals((U) => driftOnGrid(U, 2 * U.modes + 1)),
        ),
        controlOverCases(
          'products on 3N points',
          cases,
          bound,
          residuals((U) => driftOnGrid(U, 3 * U.modes)),
        ),
      ],
      findings: [
        {
          finding: aliasingGrid,
          evidence: {
            '|⟨U, F⟩| / (|U| |F|) for a rough state with N = 170, on 341 points': cosineOnGrid(341),
            'the same on 510 points': cosineOnGrid(510),
            'the same on 511 points': cosineOnGrid(511),
          },
        },
      ],
    };
  },
});
