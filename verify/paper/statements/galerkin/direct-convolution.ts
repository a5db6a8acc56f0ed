import { examples } from '#paper/cases/examples';
import { withMean } from '#paper/cases/generated-states';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { states } from '#paper/cases/states';
import { aliased, scaledDrift, wrongDrift } from '#paper/controls/drifts';
import { holds, identity } from '#paper/forms/holds';
import { afterDerivatives, driftSize, relativeError } from '#paper/measures/residuals';
import { driftByConvolution } from '#paper/reference/convolution';
import { driftOf } from '#paper/steps/solver-drift';
import { display } from '#spec/formulas/index';
import { type Field, fromSeries, h1Norm, minus, project } from '#spectral';

/** The drift of the trigonometric profile, in rational arithmetic. */
const EXACT_DRIFT = fromSeries(PAPER_LENGTH, {
  sin: [7 / 100, -22 / 125, -3 / 25, 1 / 25, 11 / 260, -9 / 740],
});

const exactDrift = identity({
  on: examples(() => [{ U: trigonometricProfile(6) }]),
  residuals: ({ U, solver }) => ({
    'against the exact drift of the trigonometric profile': relativeError(driftOf(solver, U), EXACT_DRIFT),
  }),
  within: afterDerivatives(1, 6),
});

export default holds({
  title: "The solver's drift is the equation's",
  claim: `Summed over pairs of modes without any transform, the original equation gives the solver's drift. So does ${display('projectedDrift', 'F', 'H')} Structure alone cannot show this, since $2F$, $-F$ and $0$ keep the energy and the symplectic form too.`,
  on: states({ count: [40, 300], modes: [180, 700] }),
  residuals({ U, solver, formulas }) {
    const distance = (V: Field, expected: Field): number =>
      h1Norm(minus(driftOf(solver, V), expected)) / driftSize(V);
    return {
      'against the convolution': distance(U, driftByConvolution(U)),
      'the same with a mean added': distance(withMean(U), driftByConvolution(withMean(U))),
      'against P_N of the nonlocal form': distance(U, formulas.field('projectedDrift', { u: U, N: U.modes })),
    };
  },
  within: ({ modes }) => afterDerivatives(1, modes),
  controls: [
    aliased,
    scaledDrift('F too large by one part in a million', 1 + 1e-6),
    wrongDrift('the top mode left out', (F) => project(F, F.modes - 1)),
  ],
  also: [exactDrift],
});
