import { type FormulaBook } from '#algebra';
import { range, total } from '#arrays';
import type { FiveFields, Matrix, MultiSymplecticSystem } from '#galerkin';
import { atMost, roundOff } from '#harness';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { display, inline } from '#spec/formulas/index';
import { combination, l2, l2Norm, meanOf, minus } from '#spectral';

const skew = atMost(0, 'the entries are exact in floating point');
const bound = roundOff(
  256,
  'the differences are exact for a cubic, and sum a few dozen products of up to 8 times the size',
);

function symmetricPart(formulas: FormulaBook, name: 'skewM' | 'skewK', matrix: Matrix): number {
  return formulas.excess(name, { M_ij: matrix, K_ij: matrix });
}

const derivatives =
  (formulas: FormulaBook, system: MultiSymplecticSystem): StateResiduals =>
  (u, another) => {
    const S = ([u, φ, w, v, p]: FiveFields): number =>
      u.length * meanOf(formulas.field('S', { u, φ, w, v, p }));
    const z = [u, ...['φ', 'w', 'v', 'p'].map(another)];
    const δ = range(5).map((r) => another(`δ${r}`));
    const moved = (h: number): FiveFields => z.map((field, r) => combination([1, h], [field, δ[r]]));
    const norm = (fields: FiveFields): number => Math.hypot(...fields.map(l2Norm));

    const gradient = system.gradient(z);
    const dS = (8 * (S(moved(1)) - S(moved(-1))) - (S(moved(2)) - S(moved(-2)))) / 12;
    const [ahead, behind] = [system.gradient(moved(1)), system.gradient(moved(-1))];
    const hessian = system.hessian(z, δ);
    return {
      '∇S against differences of S':
        Math.abs(total(gradient.map((row, r) => l2(row, δ[r]))) - dS) / (norm(ahead) * norm(δ)),
      'S″ against differences of ∇S':
        norm(hessian.map((row, r) => minus(row, combination([1 / 2, -1 / 2], [ahead[r], behind[r]])))) /
        (norm(ahead) + norm(behind)),
    };
  };

export default defineCheck({
  title: 'M and K are skew, and ∇S is the gradient of S',
  kind: 'round-off',
  claim: String.raw`In the system that the solver uses, ${inline('skewM')} and ${inline('skewK')}, and $\nabla S$ and $S''$ are the derivatives of ${display('S')}`,
  run(context) {
    const { formulas, solver } = context;
    const { system } = solver;
    const states = new StateTrial(context, { count: context.sized(20, 200), mostModes: 12 });
    return {
      inputs: states.inputs,
      measurements: [
        {
          quantity: 'greatest entry of M + Mᵀ',
          value: symmetricPart(formulas, 'skewM', system.M),
          bound: skew,
          samples: 25,
        },
        {
          quantity: 'greatest entry of K + Kᵀ',
          value: symmetricPart(formulas, 'skewK', system.K),
          bound: skew,
          samples: 25,
        },
        ...states.judge(bound, (book) => derivatives(book, system)),
      ],
      controls: [
        {
          wrong: 'K without its signs',
          value: symmetricPart(
            formulas,
            'skewK',
            system.K.map((row) => row.map(Math.abs)),
          ),
          bound: skew,
        },
        states.control(
          'the gradient of another S',
          bound,
          derivatives(formulas.with(), withCubicTerm(system, 1e-3)),
        ),
      ],
    };
  },
});
