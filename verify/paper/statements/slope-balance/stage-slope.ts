import { greatest } from '#arrays';
import { states } from '#paper/cases/states';
import { holds } from '#paper/forms/holds';
import { afterDerivatives } from '#paper/measures/residuals';
import { longStep, oneStep } from '#paper/steps/step-sizes';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { zeroField } from '#spectral';

export default holds({
  title: 'The stage-slope identity holds with its remainder',
  claim: `At every stage, with ${inline('h')}, ${display('stageSlopeIdentity')} and the solver's remainder is ${display('projectionRemainder')}`,
  on: states({ count: [20, 100], modes: 64 }),
  residuals({ U: start, solver, formulas }) {
    const { stages, slopes } = oneStep(solver, start, longStep(solver.tableau, start));
    // Each stage is tried once with the solver's remainder, and once with that of the formula.
    const defects = stages.flatMap((U, i) =>
      [{ calR: solver.projectionRemainder(U) }, {}].map((own) =>
        formulas.excess('stageSlopeIdentity', { U, Q: slopes[i], N: U.modes, ...own }),
      ),
    );
    return { 'relative defect, as functions of x': greatest(defects) };
  },
  within: ({ modes }) => afterDerivatives(2, modes),
  controls: [
    { wrong: 'no remainder', solver: () => ({ projectionRemainder: zeroField }) },
    {
      wrong: '0.9999 Λh',
      formulas: { stageSlopeIdentity: FORMULAS.stageSlopeIdentity.replace('Λ(h)', '0.9999 Λ(h)') },
    },
  ],
});
