import { type FormulaBook } from '#algebra';
import { applyDrift, type MultiSymplecticSystem } from '#galerkin';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { withCubicTerm } from '#paper/controls/systems';
import { eliminateAuxiliaries } from '#paper/five-field/elimination';
import { afterDerivatives, driftSize } from '#paper/measures/residuals';
import { display } from '#spec/formulas/index';
import { h1Norm, minus, wavenumber } from '#spectral';

export default defineCheck({
  title: 'The Galerkin system is the projected five-field system',
  kind: 'round-off',
  claim: `Eliminating the auxiliary fields from the solver's projected five-field system leaves its drift, and so ${display('eliminated')}`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(17, 64);
    const states = new StateTrial(context, { count: sized(12, 100), mostModes });
    const bound = afterDerivatives(2, mostModes);

    const agreement =
      (formulas: FormulaBook, system: MultiSymplecticSystem): StateResiduals =>
      (U) => {
        const u_t = eliminateAuxiliaries(system, U);
        const size = (Math.hypot(1, wavenumber(U, U.modes)) * driftSize(U)) / Math.sqrt(U.length);
        const difference = minus(u_t, applyDrift(solver.backend.drift(U), U));
        return {
          '|∂ₜU − F_N(U)| / (Nμ max|U| |U|)': h1Norm(difference) / driftSize(U),
          'residual of the formula': formulas.excess('eliminated', { u: U, u_t, N: U.modes }, size),
        };
      };

    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => agreement(formulas, solver.system)),
      controls: [
        states.control(
          '−0.499 u³ in S for −½ u³',
          bound,
          agreement(context.formulas.with(), withCubicTerm(solver.system, 1e-3)),
        ),
      ],
    };
  },
});
