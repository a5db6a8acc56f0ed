import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { atMost } from '#harness';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { amplitudeSum } from '#paper/measures/maxima';
import { meanCurvature, stepScope } from '#paper/slope/step-scope';
import { longStep, oneStep } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { dx } from '#spectral';

const PANELS = 512;

const bound = atMost(
  1e-11,
  `a step moves a point by under 1/(Nμ), so Simpson's rule on ${PANELS} panels errs by 1e-14, and a value of a field by 1e-13`,
);

export default defineCheck({
  title: 'The slope across a step, by the mean of its derivative',
  kind: 'round-off',
  claim: `With $J$ the mean of $U_{xx}$ between $X$ and $X^+$, ${display('slopeAcrossStep')}`,
  run(context) {
    const { solver, sized, formulas } = context;
    const states = new StateTrial(context, { count: sized(8, 40), mostModes: 24 });

    const residuals =
      (texts: FormulaBook, panels: number): StateResiduals =>
      (U) => {
        const step = oneStep(solver, U, longStep(solver.tableau, U));
        const misses = [0.1, 0.45, 0.8].map((share) => {
          const X = solver.characteristicStep(step, share * U.length);
          return texts.miss('slopeAcrossStep', {
            ...stepScope(solver, step, X),
            J: meanCurvature(U, X, panels),
          });
        });
        const defect = greatest([0, ...misses]);
        return { 'defect of the identity, relative to the slope': defect / amplitudeSum(dx(U)) };
      };

    return {
      inputs: states.inputs,
      measurements: formulas.judged((f) => states.measure(bound, residuals(f, PANELS))),
      controls: [
        states.control('a mean J that is taken at three points only', bound, residuals(formulas.with(), 1)),
      ],
    };
  },
});
