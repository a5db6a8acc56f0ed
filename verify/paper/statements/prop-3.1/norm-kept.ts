import { type FormulaBook } from '#algebra';
import { stateOf } from '#galerkin';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { afterSteps } from '#paper/measures/residuals';
import { longStep, NON_SYMPLECTIC_METHODS, withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { h1 } from '#spectral';

const normChange =
  (formulas: FormulaBook, { backend, tableau }: Solver): StateResiduals =>
  (U) => {
    const stepper = backend.stepper(U, tableau);
    stepper.start(U);
    stepper.step(longStep(tableau, U));
    return {
      // An excess is relative to both sides together.
      'relative change of |U|²': 2 * formulas.excess('normKept', { U, Ubar: stateOf(stepper) }),
      "the same by the solver's own norm": Math.abs(stepper.normSquared() / h1(U, U) - 1),
    };
  };

export default defineCheck({
  title: 'The deterministic step keeps the norm',
  kind: 'round-off',
  claim: `For rough states and long steps, ${display('normKept')}`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(90, 350);
    const states = new StateTrial(context, { count: sized(40, 400), mostModes });
    const bound = afterSteps(1, mostModes);
    return {
      inputs: states.inputs,
      measurements: states.judge(bound, (formulas) => normChange(formulas, solver)),
      controls: NON_SYMPLECTIC_METHODS.map((name) =>
        states.control(
          `the method ${name}`,
          bound,
          normChange(context.formulas.with(), withMethod(solver, name)),
        ),
      ),
    };
  },
});
