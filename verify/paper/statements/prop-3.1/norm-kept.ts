import { stateOf } from '#galerkin';
import { states } from '#paper/cases/states';
import { nonSymplecticMethods } from '#paper/controls/methods';
import { holds } from '#paper/forms/holds';
import { afterSteps } from '#paper/measures/residuals';
import { longStep } from '#paper/steps/step-sizes';
import { display } from '#spec/formulas/index';
import { h1 } from '#spectral';

export default holds({
  title: 'The deterministic step keeps the norm',
  claim: `For rough states and long steps, ${display('normKept')}`,
  on: states({ count: [40, 400], modes: [90, 350] }),
  residuals({ U, solver: { backend, tableau }, formulas }) {
    const stepper = backend.stepper(U, tableau);
    stepper.start(U);
    stepper.step(longStep(tableau, U));
    return {
      // `excess` divides by the sum of the two sides, which is twice |U|².
      'relative change of |U|²': 2 * formulas.excess('normKept', { U, Ubar: stateOf(stepper) }),
      "the same by the solver's own norm": Math.abs(stepper.normSquared() / h1(U, U) - 1),
    };
  },
  within: ({ modes }) => afterSteps(1, modes),
  controls: nonSymplecticMethods,
});
