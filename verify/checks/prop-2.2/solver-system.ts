import { display, FORMULAS } from '../../../spec/formulas/index.js';
import { greatest, range } from '../../../src/arrays.js';
import { applyMatrix, type FiveFields, type MultiSymplecticSystem } from '../../../src/five-field/system.js';
import { type Field, l2Norm, minus, times } from '../../../src/spectral/index.js';
import { SYSTEM } from '../../algebra/five-fields.js';
import { onFields } from '../../algebra/on-fields.js';
import { Reader } from '../../algebra/reader.js';
import { roundOff } from '../../check/bound.js';
import { controlOverCases, overCases, type Residuals } from '../../check/cases.js';
import { defineCheck } from '../../check/check.js';
import { generatedState, type StateCase, stateCases } from '../../support/generated-states.js';

const bound = roundOff(32, 'a product takes three transforms of at most 7 passes');

const ROWS = range(5);

function relativeDistance(actual: FiveFields, expected: FiveFields): number {
  return greatest(ROWS.map((i) => l2Norm(minus(actual[i], expected[i])))) / greatest(expected.map(l2Norm));
}

export default defineCheck({
  title: "The solver's system is the one that was proved",
  kind: 'round-off',
  claim: `On any five fields, the solver's matrices, gradient and Hessian act as those of ${display('S', 'M', 'K')} The gradient and the Hessian come from differentiating the text of $S$.`,
  run({ solver, seed, sized }) {
    const cases = { arbitrary: stateCases(24), count: sized(10, 40), seed };
    const reader = new Reader(
      SYSTEM.map((name) => FORMULAS[name]),
      ROWS.length,
    );
    const [z, δz, Mz, Kz, gradient, hessian] = [
      'z_i',
      'd(z_i)',
      'sum(j, M_ij z_j)',
      'sum(j, K_ij z_j)',
      'partial(S, z_i)',
      'd(partial(S, z_i))',
    ].map((row) => ROWS.map((i) => reader.read(row, { i: i + 1 })));

    const residuals =
      (system: MultiSymplecticSystem) =>
      (recipe: StateCase): Residuals => {
        const fields = Object.fromEntries(
          [...z, ...δz].map((name, k) => [String(name), generatedState(recipe, k)]),
        );
        const evaluated = (rows: typeof z): Field[] => rows.map((row) => onFields(row, fields));
        const [Z, δZ] = [z, δz].map(evaluated);
        return {
          'relative error of M z': relativeDistance(applyMatrix(system.M, Z), evaluated(Mz)),
          'relative error of K z': relativeDistance(applyMatrix(system.K, Z), evaluated(Kz)),
          'relative error of ∇S(z)': relativeDistance(system.gradient(Z), evaluated(gradient)),
          'relative error of S″(z) δz': relativeDistance(system.hessian(Z, δZ), evaluated(hessian)),
        };
      };
    const { system } = solver;

    return {
      inputs: { N: '1 to 24', L: '0.1 to 2000', fields: 'ten independent ones' },
      measurements: overCases(cases, bound, residuals(system)),
      controls: [
        controlOverCases(
          'a Hessian taken at z/2',
          cases,
          bound,
          residuals({
            ...system,
            hessian: (Z, δZ) =>
              system.hessian(
                Z.map((f) => times(1 / 2, f)),
                δZ,
              ),
          }),
        ),
      ],
    };
  },
});
