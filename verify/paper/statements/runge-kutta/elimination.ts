import { greatest, range } from '#arrays';
import { FiveFieldScheme } from '#galerkin';
import { states } from '#paper/cases/states';
import { wrongCubicTerm } from '#paper/controls/systems';
import { holds } from '#paper/forms/holds';
import { afterDerivatives, mismatch } from '#paper/measures/residuals';
import { projectedF, vOf, wOf } from '#paper/reference/equation';
import { longStep } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { antiderivative, dx, type Field, l2Norm, minus, plus, project } from '#spectral';

export default holds({
  title: 'The five-field stages reduce to stages for U alone',
  needs: ['invertible'],
  claim: String.raw`Solve for all five fields from the paper's starting values, with $φ$ of mean zero. With $z$ a stage and $\mathcal Q$ its derivative, ${display('stageSystem')} Then ${display('slopeOfStage', 'slopesKeepφ', 'slopesKeepP')} and at the start and at each stage $w$ and $v$ are the projections of their formulas.`,
  on: states({ count: [8, 40], modes: [6, 17], leastModes: 2 }),
  residuals({ U, solver: { tableau, system, fiveFieldsOf }, formulas }) {
    const dt = longStep(tableau, U);
    const { start, stages, slopes } = new FiveFieldScheme(U, tableau, dt, system).step(fiveFieldsOf(U));
    // A stage derivative is only as accurate as the field that it moves, divided by τ.
    const rateOf = (moved: Field): number => l2Norm(moved) / Math.sqrt(U.length) / dt;

    const rows = stages.map((z, i) => {
      const terms = { M_ij: system.M, K_ij: system.K, 'partial(S, z_i)': system.gradient(z) };
      const size = rateOf(plus(U, dx(U), antiderivative(U)));
      return formulas.excess('stageSystem', { ...terms, z_i: z, calQ_i: slopes[i], N: U.modes }, size);
    });
    const [Q_i, Qφ_i, , , Qp_i] = range(5).map((r) => slopes.map((slope) => slope[r]));
    const scope = { Q_i, Qφ_i, Qp_i, U_i: stages.map(([u]) => u), a_ij: tableau.a, 'F_N()': projectedF };
    const distance = (found: Field, formula: Field): number =>
      l2Norm(minus(found, project(formula, U.modes))) / l2Norm(formula);
    return {
      'the five rows at the stages': greatest(rows),
      'Qᵘ = F_N(U)': formulas.excess('slopeOfStage', scope, rateOf(U)),
      '∂ₓQᵠ = Qᵘ': formulas.excess('slopesKeepφ', scope, rateOf(U)),
      'Qᵖ = ∂ₓQᵘ': formulas.excess('slopesKeepP', scope, rateOf(dx(U))),
      w: greatest([start, ...stages].map(([u, , w]) => distance(w, wOf(u)))),
      v: greatest([start, ...stages].map(([u, , , v]) => distance(v, vOf(u)))),
      'starting φ and p': Math.max(mismatch([start[1]], [antiderivative(U)]), mismatch([start[4]], [dx(U)])),
    };
  },
  within: afterDerivatives(2, 32),
  controls: [wrongCubicTerm],
});
