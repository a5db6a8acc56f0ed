import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { afterDerivatives } from '#paper/measures/residuals';
import { longStep, oneStep } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { zeroField } from '#spectral';

const MOST_MODES = 64;

/** Once with the solver's remainder, and once with that of the formula. */
const identity =
  (solver: Solver, formulas: FormulaBook): StateResiduals =>
  (start) => {
    const { stages, slopes } = oneStep(solver, start, longStep(solver.tableau, start));
    const defects = stages.flatMap((U, i) =>
      [{ calR: solver.projectionRemainder(U) }, {}].map((own) =>
        formulas.excess('stageSlopeIdentity', { U, Q: slopes[i], N: U.modes, ...own }),
      ),
    );
    return { 'relative defect, as functions of x': greatest(defects) };
  };

export default defineCheck({
  title: 'The stage-slope identity holds with its remainder',
  kind: 'round-off',
  claim: `At every stage, with ${inline('h')}, ${display('stageSlopeIdentity')} and the solver's remainder is ${display('projectionRemainder')}`,
  run(context) {
    const { solver, sized, formulas } = context;
    const states = new StateTrial(context, { count: sized(20, 100), mostModes: MOST_MODES });
    const bound = afterDerivatives(2, MOST_MODES);
    return {
      inputs: states.inputs,
      measurements: formulas.judged((f) => states.measure(bound, identity(solver, f))),
      controls: [
        states.control(
          'no remainder',
          bound,
          identity({ ...solver, projectionRemainder: zeroField }, formulas.with()),
        ),
        states.control(
          '0.9999 Λh',
          bound,
          identity(
            solver,
            formulas.with({ stageSlopeIdentity: FORMULAS.stageSlopeIdentity.replace('Λ(h)', '0.9999 Λ(h)') }),
          ),
        ),
      ],
    };
  },
});
