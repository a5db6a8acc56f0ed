import { greatest } from '#arrays';
import { FiveFieldScheme, type MultiSymplecticSystem } from '#galerkin';
import {
  afterDerivatives,
  defineCheck,
  longStep,
  mismatch,
  projectedF,
  type StateResiduals,
  StateTrial,
  vOf,
  withCubicTerm,
  wOf,
} from '#paper';
import { antiderivative, dx, type Field, l2Norm, minus, project } from '#spectral';

export default defineCheck({
  title: 'The five-field stages reduce to stages for U alone',
  kind: 'round-off',
  needs: ['invertible'],
  claim: String.raw`Solve $M Q_i + K\partial_x Z_i = P_N\nabla S(Z_i)$ for all five fields from the paper's starting values, in its gauge $\int Q_i^\varphi\,dx = 0$. Then $$Q_i^u = F_N(U_i), \qquad \partial_x Q_i^\varphi = Q_i^u, \qquad Q_i^p = \partial_x Q_i^u,$$ and at the start and at each stage $w$ and $v$ are the projections of their formulas.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(6, 17);
    const states = new StateTrial(context, { count: sized(8, 40), mostModes, leastModes: 2 });
    const bound = afterDerivatives(2, 32);

    const relations =
      (system: MultiSymplecticSystem): StateResiduals =>
      (U) => {
        const dt = longStep(solver.tableau, U);
        const { start, stages, slopes } = new FiveFieldScheme(U, solver.tableau, dt, system).step(
          solver.fiveFieldsOf(U),
        );
        // A slope is known to the accuracy of the field that it moves, divided by τ.
        const slopeError = (found: Field, expected: Field, moved: Field): number =>
          (dt * l2Norm(minus(found, expected))) / l2Norm(moved);
        const formulaError = (found: Field, formula: Field): number =>
          l2Norm(minus(found, project(formula, U.modes))) / l2Norm(formula);
        return {
          'Qᵘ = F_N(U)': greatest(slopes.map(([Qu], i) => slopeError(Qu, projectedF(stages[i][0]), U))),
          '∂ₓQᵠ = Qᵘ': greatest(slopes.map(([Qu, Qφ]) => slopeError(dx(Qφ), Qu, U))),
          'Qᵖ = ∂ₓQᵘ': greatest(slopes.map(([Qu, , , , Qp]) => slopeError(Qp, dx(Qu), dx(U)))),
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
      measurements: states.measure(bound, relations(solver.system)),
      controls: [
        states.control('−0.499 u³ in S for −½ u³', bound, relations(withCubicTerm(solver.system, 1e-3))),
      ],
    };
  },
});
