import { type FormulaBook } from '#algebra';
import { greatest, range } from '#arrays';
import { type FiveFields, FiveFieldScheme, type MultiSymplecticSystem } from '#galerkin';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { afterDerivatives, mismatch } from '#paper/measures/residuals';
import { projectedF, vOf, wOf } from '#paper/reference/equation';
import { longStep } from '#paper/steps/step-sizes';
import { display, type FormulaName } from '#spec/formulas/index';
import { antiderivative, dx, type Field, l2Norm, minus, plus, project } from '#spectral';

export default defineCheck({
  title: 'The five-field stages reduce to stages for U alone',
  kind: 'round-off',
  needs: ['invertible'],
  claim: String.raw`Solve for all five fields from the paper's starting values, with $φ$ of mean zero. With $z$ a stage and $\mathcal Q$ its derivative, ${display('stageSystem')} Then ${display('slopeOfStage', 'slopesKeepφ', 'slopesKeepP')} and at the start and at each stage $w$ and $v$ are the projections of their formulas.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(6, 17);
    const states = new StateTrial(context, { count: sized(8, 40), mostModes, leastModes: 2 });
    const bound = afterDerivatives(2, 32);

    const relations =
      (formulas: FormulaBook, system: MultiSymplecticSystem): StateResiduals =>
      (U) => {
        const dt = longStep(solver.tableau, U);
        const { start, stages, slopes } = new FiveFieldScheme(U, solver.tableau, dt, system).step(
          solver.fiveFieldsOf(U),
        );
        const [Q_i, Qφ_i, , , Qp_i] = range(5).map((r) => slopes.map((slope) => slope[r]));
        const scope = {
          Q_i,
          Qφ_i,
          Qp_i,
          U_i: stages.map(([u]) => u),
          a_ij: solver.tableau.a,
          'F_N()': projectedF,
        };
        // A slope is known to the accuracy of the field that it moves, divided by τ.
        const slopeError = (name: FormulaName, moved: Field): number =>
          formulas.excess(name, scope, l2Norm(moved) / Math.sqrt(U.length) / dt);
        const { M, K, gradient } = solver.system;
        const rowSize = l2Norm(plus(U, dx(U), antiderivative(U))) / Math.sqrt(U.length) / dt;
        const systemAt = (z: FiveFields, i: number): number =>
          formulas.excess(
            'stageSystem',
            { M_ij: M, K_ij: K, z_i: z, calQ_i: slopes[i], 'partial(S, z_i)': gradient(z), N: U.modes },
            rowSize,
          );
        const formulaError = (found: Field, formula: Field): number =>
          l2Norm(minus(found, project(formula, U.modes))) / l2Norm(formula);
        return {
          'the five rows at the stages': greatest(stages.map(systemAt)),
          'Qᵘ = F_N(U)': slopeError('slopeOfStage', U),
          '∂ₓQᵠ = Qᵘ': slopeError('slopesKeepφ', U),
          'Qᵖ = ∂ₓQᵘ': slopeError('slopesKeepP', dx(U)),
          w: greatest([start, ...stages].map(([u, , w]) => formulaError(w, wOf(u)))),
          v: greatest([start, ...stages].map(([u, , , v]) => formulaError(v, vOf(u)))),
          'starting φ and p': Math.max(
            mismatch([start[1]], [antiderivative(U)]),
            mismatch([start[4]], [dx(U)]),
          ),
        };
      };

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => relations(formulas, solver.system)),
      controls: [
        states.control(
          '−0.499 u³ in S for −½ u³',
          bound,
          relations(context.formulas.with(), withCubicTerm(solver.system, 1e-3)),
        ),
      ],
    };
  },
});
