import { range } from '#arrays';
import { recordedIncrements, Trajectory } from '#galerkin';
import { atMost } from '#harness';
import { noiseFor } from '#paper/cases/generated-noise';
import { normalised } from '#paper/cases/generated-states';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { carried } from '#paper/five-field/wedge';
import { relativeError } from '#paper/measures/residuals';
import { longStep } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { combination, h1Norm, times } from '#spectral';

const STEPS = 2;
const WIDTH = 1e-3;
const bound = atMost(
  1e-9,
  'the difference of width h = 1e-3 errs by h⁴ = 1e-12, plus the stage residual over h, up to 3e-10 for two steps',
);

const againstDifferences =
  (solver: Solver): StateResiduals =>
  (U, another) => {
    const δU = times(h1Norm(U), normalised(another('δU')));
    const { sigma, increments } = noiseFor(U, STEPS);
    const dt = longStep(solver.tableau, U);
    const from = (h: number): Trajectory =>
      new Trajectory(
        solver,
        { initial: combination([1, h], [U, δU]), dt, sigma },
        recordedIncrements(increments),
      );

    const ends = [1, -1, 2, -2].map((multiple) =>
      from(multiple * WIDTH)
        .advance(STEPS)
        .state(),
    );
    const difference = times(1 / (12 * WIDTH), combination([8, -8, -1, 1], ends));
    const trajectory = from(0);
    const tangent = carried(
      solver,
      range(STEPS).map(() => trajectory.open()),
      δU,
    )[STEPS];
    return { 'relative distance in H¹': relativeError(tangent, difference) };
  };

export default defineCheck({
  title: 'The tangent is the derivative of the step that the solver takes',
  kind: 'round-off',
  claim: `The solution of the linearised stage equations agrees with a fourth-order central difference of two noisy steps. So what is shown of the tangent holds for the scheme itself, and the noise leaves variations alone.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, {
      count: sized(12, 150),
      mostModes: sized(17, 43),
      leastModes: 2,
    });
    const scaled: Solver['linearisedDrift'] = (u, δ) => times(1.001, solver.linearisedDrift(u, δ));
    return {
      inputs: states.inputs,
      measurements: states.measure(bound, againstDifferences(solver)),
      // This tangent is still symplectic, so only this check can tell it from the right one.
      controls: [
        states.control(
          'F′ too large by 0.1%',
          bound,
          againstDifferences({ ...solver, linearisedDrift: scaled }),
        ),
      ],
    };
  },
});
