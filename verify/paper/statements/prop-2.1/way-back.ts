import { states } from '#paper/cases/states';
import { wrongCubicTerm } from '#paper/controls/systems';
import { eliminateAuxiliaries } from '#paper/five-field/elimination';
import { holds } from '#paper/forms/holds';
import { afterDerivatives } from '#paper/measures/residuals';
import { display } from '#spec/formulas/index';
import { withModes, zeroField } from '#spectral';

export default holds({
  title: 'Eliminating the auxiliary fields gives the equation back',
  claim: `Solve the five rows for $u_t$, knowing only $u$, $M$, $K$ and $S$. Without noise the result satisfies ${display('equation')}`,
  on: states({ count: [12, 150], modes: 8 }),
  residuals({ U: u, solver, formulas }) {
    // With 2N modes the projection removes nothing.
    const u_t = eliminateAuxiliaries(solver.system, withModes(u, 2 * u.modes));
    return { 'residual of the equation': formulas.excess('equation', { u, u_t, ξ: zeroField(u) }) };
  },
  within: ({ modes }) => afterDerivatives(3, 2 * modes),
  controls: [wrongCubicTerm],
});
