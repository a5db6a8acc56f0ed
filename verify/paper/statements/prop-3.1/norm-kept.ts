import { stateOf } from '#galerkin';
import {
  afterSteps,
  defineCheck,
  longStep,
  NON_SYMPLECTIC_METHODS,
  type StateResiduals,
  StateTrial,
  withMethod,
} from '#paper';
import type { Solver } from '#solver';
import { h1 } from '#spectral';

const normChange =
  ({ backend, tableau }: Solver): StateResiduals =>
  (U) => {
    const stepper = backend.stepper(U, tableau);
    stepper.start(U);
    stepper.step(longStep(tableau, U));
    const UBar = stateOf(stepper);
    return {
      'relative change of |U|²': Math.abs(h1(UBar, UBar) / h1(U, U) - 1),
      "the same by the solver's own norm": Math.abs(stepper.normSquared() / h1(U, U) - 1),
    };
  };

export default defineCheck({
  title: 'The deterministic step keeps the norm',
  kind: 'round-off',
  claim: String.raw`For rough states and long steps, $$\|\bar U^{k+1}\|_{H^1}^2 = \|U^k\|_{H^1}^2.$$`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(90, 350);
    const states = new StateTrial(context, { count: sized(40, 400), mostModes });
    const bound = afterSteps(1, mostModes);
    return {
      inputs: states.inputs,
      measurements: states.measure(bound, normChange(solver)),
      controls: NON_SYMPLECTIC_METHODS.map((name) =>
        states.control(`the method ${name}`, bound, normChange(withMethod(solver, name))),
      ),
    };
  },
});
