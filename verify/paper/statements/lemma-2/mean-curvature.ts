import { greatest } from '#arrays';
import { atMost } from '#harness';
import { type State, states } from '#paper/cases/states';
import { holds, type ResidualsOf } from '#paper/forms/holds';
import { amplitudeSum } from '#paper/measures/maxima';
import { meanCurvature, stepScope } from '#paper/slope/step-scope';
import { longStep, oneStep } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { dx } from '#spectral';

const PANELS = 512;

function defectWith(panels: number): ResidualsOf<State> {
  return ({ U, solver, formulas }) => {
    const step = oneStep(solver, U, longStep(solver.tableau, U));
    const misses = [0.1, 0.45, 0.8].map((share) => {
      const X = solver.characteristicStep(step, share * U.length);
      const J = meanCurvature(U, X, panels);
      return formulas.miss('slopeAcrossStep', { ...stepScope(solver, step, X), J });
    });
    return {
      'defect of the identity, relative to the slope': greatest([0, ...misses]) / amplitudeSum(dx(U)),
    };
  };
}

export default holds({
  title: 'The slope across a step, by the mean of its derivative',
  claim: `With $J$ the mean of $U_{xx}$ between $X$ and $X^+$, ${display('slopeAcrossStep')}`,
  on: states({ count: [8, 40], modes: 24 }),
  residuals: defectWith(PANELS),
  within: atMost(
    1e-11,
    `a step moves a point by under 1/(Nμ), so Simpson's rule on ${PANELS} panels errs by 1e-14, and a value of a field by 1e-13`,
  ),
  controls: [{ wrong: 'a mean J that is taken at three points only', residuals: defectWith(1) }],
});
