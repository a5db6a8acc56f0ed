import type { NoisyStep } from '#galerkin';
import { atMost } from '#harness';
import { noisySteps } from '#paper/cases/generated-noise';
import { normalised } from '#paper/cases/generated-states';
import { states } from '#paper/cases/states';
import { carried } from '#paper/five-field/wedge';
import { holds } from '#paper/forms/holds';
import { relativeError } from '#paper/measures/residuals';
import { combination, h1Norm, times } from '#spectral';

const STEPS = 2;
const WIDTH = 1e-3;

export default holds({
  title: 'The tangent is the derivative of the step that the solver takes',
  claim: `The solution of the linearised stage equations agrees with a fourth-order central difference of two noisy steps. So what is shown of the tangent holds for the scheme itself, and the noise leaves variations alone.`,
  on: states({ count: [12, 150], modes: [17, 43], leastModes: 2 }),
  residuals({ U, another, solver }) {
    const δU = times(h1Norm(U), normalised(another('δU')));
    const from = (h: number): NoisyStep[] => noisySteps(solver, U, STEPS, combination([1, h], [U, δU]));
    const ends = [1, -1, 2, -2].map((multiple) => from(multiple * WIDTH)[STEPS - 1].end);
    const difference = times(1 / (12 * WIDTH), combination([8, -8, -1, 1], ends));
    const tangent = carried(solver, from(0), δU)[STEPS];
    return { 'relative distance in H¹': relativeError(tangent, difference) };
  },
  within: atMost(
    1e-9,
    'the difference of width h = 1e-3 errs by h⁴ = 1e-12, plus the stage residual over h, up to 3e-10 for two steps',
  ),
  controls: [
    {
      // This tangent is still symplectic, so only this check can tell it from the right one.
      wrong: 'F′ too large by 0.1%',
      solver: (right) => ({ linearisedDrift: (u, δ) => times(1.001, right.linearisedDrift(u, δ)) }),
    },
  ],
});
