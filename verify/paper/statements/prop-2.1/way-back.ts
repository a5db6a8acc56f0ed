import { type FormulaBook } from '#algebra';
import type { MultiSymplecticSystem } from '#galerkin';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { eliminateAuxiliaries } from '#paper/five-field/elimination';
import { afterDerivatives } from '#paper/measures/residuals';
import { display } from '#spec/formulas/index';
import { withModes, zeroField } from '#spectral';

const MOST_MODES = 8;

export default defineCheck({
  title: 'Eliminating the auxiliary fields gives the equation back',
  kind: 'round-off',
  claim: `Solve the five rows for $u_t$, knowing only $u$, $M$, $K$ and $S$. Without noise the result satisfies ${display('equation')}`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(12, 150), mostModes: MOST_MODES });
    const bound = afterDerivatives(3, 2 * MOST_MODES);

    const equation =
      (formulas: FormulaBook, system: MultiSymplecticSystem): StateResiduals =>
      (u) => {
        // With 2N modes the projection cuts nothing.
        const ut = eliminateAuxiliaries(system, withModes(u, 2 * u.modes));
        return { 'residual of the equation': formulas.excess('equation', { u, u_t: ut, ξ: zeroField(u) }) };
      };

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => equation(formulas, solver.system)),
      controls: [
        states.control(
          '−0.499 u³ in S for −½ u³',
          bound,
          equation(context.formulas.with(), withCubicTerm(solver.system, 1e-3)),
        ),
      ],
    };
  },
});
