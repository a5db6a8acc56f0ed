import { type FormulaBook } from '#algebra';
import { applyDrift, type MultiSymplecticSystem } from '#galerkin';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { byRow } from '#paper/measures/by-row';
import { afterDerivatives } from '#paper/measures/residuals';
import { vOf, wOf } from '#paper/reference/equation';
import { display } from '#spec/formulas/index';
import { antiderivative, dx, type Field, times, withModes, zeroField } from '#spectral';

const MOST_MODES = 48;

export default defineCheck({
  title: 'The five fields satisfy the drift part of each row',
  kind: 'round-off',
  claim: `Build the five fields from $u$, and let $u$, $φ$ and $p$ move at the rates $F$, $2w$ and $F_x$, with $F$, $M$, $K$ and $S$ from the solver. Then without noise, row by row, ${display('matrixForm')}`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(25, 300), mostModes: MOST_MODES });
    const bound = afterDerivatives(2, MOST_MODES);

    const rows =
      (formulas: FormulaBook, { M, K, gradient }: MultiSymplecticSystem, wFrom = wOf): StateResiduals =>
      (u) => {
        // With 2N modes the projection cuts nothing, so the solver's F_N is F itself.
        const roomy = withModes(u, 2 * u.modes);
        const ut = applyDrift(solver.backend.drift(roomy), roomy);
        const z = [u, antiderivative(u), wFrom(u), vOf(u), dx(u)];
        const zt = [ut, times(2, z[2]), zeroField(u), zeroField(u), dx(ut)];
        const system = { M_ij: M, K_ij: K, 'partial(S, z_i)': gradient(z), calG_i: [0, 0, 0, 0, 0] };
        return byRow(formulas.links('matrixForm', { ...system, z_i: z, 'dt(z_j)': zt }));
      };

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => rows(formulas, solver.system)),
      controls: [
        states.control(
          '−0.499 u³ in S for −½ u³',
          bound,
          rows(context.formulas.with(), withCubicTerm(solver.system, 1e-3)),
        ),
        states.control(
          'w with the opposite sign',
          bound,
          rows(context.formulas.with(), solver.system, (u: Field) => times(-1, wOf(u))),
        ),
      ],
    };
  },
});
