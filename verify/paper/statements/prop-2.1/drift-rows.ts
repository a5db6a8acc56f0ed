import { type State, states } from '#paper/cases/states';
import { wrongCubicTerm } from '#paper/controls/systems';
import { holds, type ResidualsOf } from '#paper/forms/holds';
import { byRow } from '#paper/measures/by-row';
import { afterDerivatives } from '#paper/measures/residuals';
import { vOf, wOf } from '#paper/reference/equation';
import { unprojectedDriftOf } from '#paper/steps/solver-drift';
import { display } from '#spec/formulas/index';
import { antiderivative, dx, type Field, times, zeroField } from '#spectral';

const rowsWith =
  (w: (u: Field) => Field): ResidualsOf<State> =>
  ({ U: u, solver, formulas }) => {
    const { M, K, gradient } = solver.system;
    const ut = unprojectedDriftOf(solver, u);
    const z = [u, antiderivative(u), w(u), vOf(u), dx(u)];
    const zt = [ut, times(2, w(u)), zeroField(u), zeroField(u), dx(ut)];
    const system = { M_ij: M, K_ij: K, 'partial(S, z_i)': gradient(z), calG_i: [0, 0, 0, 0, 0] };
    return byRow(formulas.links('matrixForm', { ...system, z_i: z, 'dt(z_j)': zt }));
  };

export default holds({
  title: 'The five fields satisfy the drift part of each row',
  claim: `Build the five fields from $u$, and let $u$, $φ$ and $p$ move at the rates $F$, $2w$ and $F_x$, with $F$, $M$, $K$ and $S$ from the solver. Then without noise, row by row, ${display('matrixForm')}`,
  on: states({ count: [25, 300], modes: 48 }),
  residuals: rowsWith(wOf),
  within: ({ modes }) => afterDerivatives(2, modes),
  controls: [
    wrongCubicTerm,
    { wrong: 'w with the opposite sign', residuals: rowsWith((u) => times(-1, wOf(u))) },
  ],
});
