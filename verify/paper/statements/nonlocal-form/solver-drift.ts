import { greatest } from '#arrays';
import { roundOff } from '#harness';
import { withMean } from '#paper/cases/generated-states';
import { states } from '#paper/cases/states';
import { scaledDrift } from '#paper/controls/drifts';
import { holds } from '#paper/forms/holds';
import { driftOf } from '#paper/steps/solver-drift';
import { display, type FormulaName } from '#spec/formulas/index';
import { type Field, l2Norm, maxNorm, wavenumber, zeroField } from '#spectral';

export default holds({
  title: "The solver's drift solves the formulas that were proved",
  claim: `Without noise, put the solver's drift for $u_t$. Then, on the modes 1 to $N$ and for states with or without a mean, ${display('equation', 'nonlocalForm')}`,
  on: states({ count: [12, 40], modes: [48, 128] }),
  inputs: { mean: '0, and half the amplitude' },
  residuals({ U, solver, formulas }) {
    // A product leaves the same round-off in every mode, and each derivative can multiply it by Nμ.
    const Nμ = wavenumber(U, U.modes);
    const residual = (name: FormulaName, magnified: number, u: Field): number => {
      const scope = { u, u_t: driftOf(solver, u), ξ: zeroField(u), 'modes compared': u.modes };
      return formulas.excess(name, scope, (magnified * Nμ * maxNorm(u) * l2Norm(u)) / Math.sqrt(u.length));
    };
    const worst = (name: FormulaName, magnified: number): number =>
      greatest([U, withMean(U)].map((u) => residual(name, magnified, u)));
    return {
      'residual of the equation, relative to its terms': worst('equation', 1 + Nμ ** 2),
      'residual of the nonlocal form, relative to its terms': worst('nonlocalForm', 1),
    };
  },
  within: roundOff(64, 'the drift and the formula each take several transforms of up to 10 passes'),
  controls: [scaledDrift('a drift too large by one part in 10⁹', 1 + 1e-9)],
});
