import { type FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { applyDrift } from '#galerkin';
import { roundOff } from '#harness';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { display, type FormulaName } from '#spec/formulas/index';
import { type Field, fromSeries, l2Norm, maxNorm, plus, times, wavenumber, zeroField } from '#spectral';

const bound = roundOff(64, 'the drift and the formula each take several transforms of up to 10 passes');

export default defineCheck({
  title: "The solver's drift solves the formulas that were proved",
  kind: 'round-off',
  claim: `Without noise, put the solver's drift for $u_t$. Then, on the modes 1 to $N$ and for states with or without a mean, ${display('equation', 'nonlocalForm')}`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(12, 40), mostModes: sized(48, 128) });

    const residuals =
      (formulas: FormulaBook, F: (u: Field) => Field): StateResiduals =>
      (U) => {
        // A product's round-off falls on all modes alike, and each derivative can magnify it by Nμ.
        const Nμ = wavenumber(U, U.modes);
        const withMean = plus(U, fromSeries(U.length, { mean: maxNorm(U) / 2 }));
        const worst = (name: FormulaName, magnified: number): number =>
          greatest(
            [U, withMean].map((u) =>
              formulas.excess(
                name,
                { u, u_t: F(u), ξ: zeroField(u), 'modes compared': u.modes },
                (magnified * Nμ * maxNorm(u) * l2Norm(u)) / Math.sqrt(u.length),
              ),
            ),
          );
        return {
          'residual of the equation, relative to its terms': worst('equation', 1 + Nμ ** 2),
          'residual of the nonlocal form, relative to its terms': worst('nonlocalForm', 1),
        };
      };
    const drift = (u: Field): Field => applyDrift(solver.backend.drift(u), u);

    return {
      inputs: { ...states.inputs, mean: '0, and half the amplitude' },
      measurements: states.judge(bound, (formulas) => residuals(formulas, drift)),
      controls: [
        states.control(
          'a drift too large by one part in 10⁹',
          bound,
          residuals(context.formulas.with(), (u) => times(1 + 1e-9, drift(u))),
        ),
      ],
    };
  },
});
