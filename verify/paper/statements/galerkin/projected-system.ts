import { states } from '#paper/cases/states';
import { wrongCubicTerm } from '#paper/controls/systems';
import { eliminateAuxiliaries } from '#paper/five-field/elimination';
import { holds } from '#paper/forms/holds';
import { afterDerivatives, driftSize } from '#paper/measures/residuals';
import { driftOf } from '#paper/steps/solver-drift';
import { display } from '#spec/formulas/index';
import { h1Norm, minus, wavenumber } from '#spectral';

export default holds({
  title: 'The Galerkin system is the projected five-field system',
  claim: `Eliminating the auxiliary fields from the solver's projected five-field system leaves its drift, and so ${display('eliminated')}`,
  on: states({ count: [12, 100], modes: [17, 64] }),
  residuals({ U, solver, formulas }) {
    const u_t = eliminateAuxiliaries(solver.system, U);
    const size = (Math.hypot(1, wavenumber(U, U.modes)) * driftSize(U)) / Math.sqrt(U.length);
    return {
      '|∂ₜU − F_N(U)| / (Nμ max|U| |U|)': h1Norm(minus(u_t, driftOf(solver, U))) / driftSize(U),
      'residual of the formula': formulas.excess('eliminated', { u: U, u_t, N: U.modes }, size),
    };
  },
  within: ({ modes }) => afterDerivatives(2, modes),
  controls: [wrongCubicTerm],
});
