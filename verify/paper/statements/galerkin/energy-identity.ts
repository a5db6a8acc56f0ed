import { type FormulaBook } from '#algebra';
import { applyDrift } from '#galerkin';
import { roundOff } from '#harness';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { driftOnGrid } from '#paper/controls/drifts';
import { driftSize } from '#paper/measures/residuals';
import { aliasingGrid } from '#spec/findings/aliasing-grid';
import { display } from '#spec/formulas/index';
import { dx, type Field, h1, h1Norm, lambda, minus, plus, productOnGrid, times } from '#spectral';

const bound = roundOff(32, 'each of the two transforms adds about one for each of its at most 11 passes');

const energyRate =
  (formulas: FormulaBook, F: (U: Field) => Field): StateResiduals =>
  (U) => ({
    '|⟨U, F_N(U)⟩| / (Nμ max|U| |U|²)': formulas.excess(
      'projectedDriftOrthogonal',
      { u: U, F_N: F(U) },
      driftSize(U) * h1Norm(U),
    ),
  });

function momentumFormOnGrid(u: Field, points: number): Field {
  const m = minus(u, dx(dx(u)));
  return times(-1, lambda(plus(dx(productOnGrid(m, u, points)), productOnGrid(m, dx(u), points))));
}

export default defineCheck({
  title: 'The drift is orthogonal to the state',
  kind: 'round-off',
  claim: `For every $u$ in $S_N$, with the solver's drift, ${display('projectedDriftOrthogonal')}`,
  run(context) {
    const { solver, seed, sized } = context;
    const states = new StateTrial(context, { count: sized(60, 400), mostModes: sized(180, 600) });

    const rough = generatedState({ modes: 170, length: PAPER_LENGTH, decay: 1, amplitude: 1, key: seed });
    const cosine = (F: Field): number => Math.abs(h1(rough, F)) / (h1Norm(rough) * h1Norm(F));
    const cosineOnGrid = (points: number): number => cosine(driftOnGrid(rough, points));

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) =>
        energyRate(formulas, (U) => applyDrift(solver.backend.drift(U), U)),
      ),
      controls: [
        states.control(
          'products on 2N + 1 points',
          bound,
          energyRate(context.formulas.with(), (U) => driftOnGrid(U, 2 * U.modes + 1)),
        ),
        states.control(
          'products on 3N points',
          bound,
          energyRate(context.formulas.with(), (U) => driftOnGrid(U, 3 * U.modes)),
        ),
      ],
      findings: [
        {
          finding: aliasingGrid,
          evidence: {
            '|⟨U, F⟩| / (|U| |F|) for a rough state with N = 170, in the nonlocal form on 341 points':
              cosineOnGrid(341),
            'the same on 510 points': cosineOnGrid(510),
            'the same on 511 points': cosineOnGrid(511),
            'the same in the form m_t = −(mu)ₓ − muₓ, on 341 points': cosine(momentumFormOnGrid(rough, 341)),
          },
        },
      ],
    };
  },
});
