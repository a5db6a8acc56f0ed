import { type FormulaBook } from '#algebra';
import { applyDrift } from '#galerkin';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { driftOnGrid } from '#paper/controls/drifts';
import { afterDerivatives, driftSize, relativeError } from '#paper/measures/residuals';
import { driftByConvolution } from '#paper/reference/convolution';
import { display } from '#spec/formulas/index';
import { type Field, fromSeries, h1Norm, maxNorm, minus, plus, project, times } from '#spectral';

/** The drift of the trigonometric profile, in rational arithmetic. */
const EXACT_DRIFT = fromSeries(PAPER_LENGTH, {
  sin: [7 / 100, -22 / 125, -3 / 25, 1 / 25, 11 / 260, -9 / 740],
});

const agreement =
  (formulas: FormulaBook, F: (U: Field) => Field): StateResiduals =>
  (U) => {
    const withMean = plus(U, fromSeries(U.length, { mean: maxNorm(U) / 2 }));
    const distance = (V: Field, expected: Field): number => h1Norm(minus(F(V), expected)) / driftSize(V);
    return {
      'against the convolution': distance(U, driftByConvolution(U)),
      'the same with a mean added': distance(withMean, driftByConvolution(withMean)),
      'against P_N of the nonlocal form': distance(U, formulas.field('projectedDrift', { u: U, N: U.modes })),
    };
  };

export default defineCheck({
  title: "The solver's drift is the equation's",
  kind: 'round-off',
  claim: `Summed over pairs of modes without any transform, the original equation gives the solver's drift. So does ${display('projectedDrift', 'F', 'H')} Structure alone cannot show this, since $2F$, $-F$ and $0$ keep the energy and the symplectic form too.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(180, 700);
    const states = new StateTrial(context, { count: sized(40, 300), mostModes });
    const bound = afterDerivatives(1, mostModes);
    const F = (U: Field): Field => applyDrift(solver.backend.drift(U), U);

    return {
      inputs: states.inputs,
      measurements: [
        ...states.judge(bound, (formulas) => agreement(formulas, F)),
        {
          quantity: 'against the exact drift of the trigonometric profile',
          value: relativeError(F(trigonometricProfile(6)), EXACT_DRIFT),
          bound: afterDerivatives(1, 6),
          samples: 1,
        },
      ],
      controls: [
        states.control(
          'products on 2N + 1 points',
          bound,
          agreement(context.formulas.with(), (U) => driftOnGrid(U, 2 * U.modes + 1)),
        ),
        states.control(
          'F too large by one part in a million',
          bound,
          agreement(context.formulas.with(), (U) => times(1 + 1e-6, F(U))),
        ),
        states.control(
          'the top mode left out',
          bound,
          agreement(context.formulas.with(), (U) => project(F(U), U.modes - 1)),
        ),
      ],
    };
  },
});
