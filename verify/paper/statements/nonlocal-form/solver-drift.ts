import { onFields, type Polynomial, Reader } from '#algebra';
import { applyDrift } from '#galerkin';
import { roundOff } from '#harness';
import { defineCheck, type StateResiduals, StateTrial } from '#paper';
import { display, FORMULAS } from '#spec/formulas/index';
import {
  type Field,
  fromSeries,
  l2Norm,
  maxNorm,
  plus,
  project,
  times,
  wavenumber,
  zeroField,
} from '#spectral';

const bound = roundOff(64, 'the drift and the formula each take several transforms of up to 10 passes');

export default defineCheck({
  title: "The solver's drift solves the formulas that were proved",
  kind: 'round-off',
  claim: `Without noise, put the solver's drift for $u_t$. Then, on the modes 1 to $N$ and for states with or without a mean, ${display('equation', 'nonlocalForm')} The text of these formulas is what is evaluated.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(12, 40), mostModes: sized(48, 128) });
    const [local, nonlocal] = [FORMULAS.equation, FORMULAS.nonlocalForm].map((formula) => {
      const [{ left, right }] = new Reader().instances(formula);
      return left.minus(right);
    });

    const residuals =
      (F: (u: Field) => Field): StateResiduals =>
      (U) => {
        // A product's round-off falls on all modes alike, and each derivative can magnify it by Nμ.
        const Nμ = wavenumber(U, U.modes);
        const size = (formula: Polynomial, u: Field): number =>
          l2Norm(project(onFields(formula, { u, u_t: F(u), ξ: zeroField(u) }), u.modes)) /
          (Nμ * maxNorm(u) * l2Norm(u));
        const withMean = plus(U, fromSeries(U.length, { mean: maxNorm(U) / 2 }));
        const worst = (formula: Polynomial): number => Math.max(size(formula, U), size(formula, withMean));
        return {
          'residual of the equation, relative to its terms': worst(local) / (1 + Nμ ** 2),
          'residual of the nonlocal form, relative to its terms': worst(nonlocal),
        };
      };
    const drift = (u: Field): Field => applyDrift(solver.backend.drift(u), u);

    return {
      inputs: { ...states.inputs, mean: '0, and half the amplitude' },
      measurements: states.measure(bound, residuals(drift)),
      controls: [
        states.control(
          'a drift too large by one part in 10⁹',
          bound,
          residuals((u) => times(1 + 1e-9, drift(u))),
        ),
      ],
    };
  },
});
