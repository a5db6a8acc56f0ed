import { greatest, range, total } from '#arrays';
import { atMost } from '#harness';
import {
  amplitudeSum as sup,
  defineCheck,
  longStep,
  oneStep,
  overStages,
  type StateResiduals,
  StateTrial,
} from '#paper';
import { display } from '#spec/formulas/index';
import { dx, type Field, minus, valueAt, wavenumber } from '#spectral';

const PANELS = 512;

const bound = atMost(
  1e-11,
  `a step moves a point by under 1/(Nμ), so Simpson's rule on ${PANELS} panels errs by 1e-14, and a value of a field by 1e-13`,
);

/** ∫₀¹ f(from + θδ) dθ, by Simpson's rule. */
function meanAlong(f: Field, from: number, δ: number): number {
  const at = (θ: number): number => valueAt(f, from + (θ * δ) / PANELS);
  return total(range(PANELS).map((k) => at(k) + 4 * at(k + 1 / 2) + at(k + 1))) / (6 * PANELS);
}

export default defineCheck({
  title: 'The slope across a step, by the mean of its derivative',
  kind: 'round-off',
  claim: String.raw`With $\delta = X^+ - X$ and $J = \int_0^1 U_{xx}(X + \theta\delta)\,d\theta$, ${display('slopeAcrossStep')} and $$|J - \partial_x^2U_i(X_i)| \le \|\partial_x^2(U - U_i)\|_\infty + \|U_{xxx}\|_\infty\,(|\delta| + |X_i - X|).$$ Each maximum is replaced by the sum of the modes' amplitudes, which is no smaller.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(8, 60), mostModes: 24 });

    const residuals =
      (mean: typeof meanAlong): StateResiduals =>
      (U) => {
        const step = oneStep(solver, U, longStep(solver.tableau, U));
        const Uxx = dx(dx(U));
        const perPoint = [0.1, 0.45, 0.8].map((share) => {
          const X = solver.characteristicStep(step, share * U.length);
          const δ = X.end - X.start;
          const J = mean(Uxx, X.start, δ);
          const across = step.dt * overStages(step.tableau, (i) => valueAt(step.stages[i], X.stages[i]) * J);
          const excesses = step.stages.map((Ui, i) => {
            const Uixx = dx(dx(Ui));
            const reach = Math.abs(δ) + Math.abs(X.stages[i] - X.start);
            return Math.abs(J - valueAt(Uixx, X.stages[i])) - sup(minus(Uxx, Uixx)) - sup(dx(Uxx)) * reach;
          });
          return { defect: Math.abs(valueAt(dx(U), X.end) - X.Y - across), excess: greatest(excesses) };
        });
        const slopeSize = sup(dx(U));
        return {
          'defect of the identity, relative to the slope':
            greatest(perPoint.map(({ defect }) => defect)) / slopeSize,
          'left side less right side of the estimate, relative':
            greatest(perPoint.map(({ excess }) => excess)) / (slopeSize * wavenumber(U, U.modes)),
        };
      };

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, residuals(meanAlong)),
      controls: [states.control('the value at X in place of the mean J', bound, residuals(valueAt))],
    };
  },
});
