import { claimedOrder, classicalOrder, modestClaimNotes } from '#algebra';
import { Trajectory } from '#galerkin';
import {
  between,
  type Bound,
  curveOf,
  exponentOf,
  measuredExponent,
  NotApplicable,
  type Point,
  powerLine,
} from '#harness';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { defineCheck } from '#paper/context';
import { relativeError } from '#paper/measures/residuals';
import { taylorSolution } from '#paper/reference/taylor-solution';
import { withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';

const MODES = 6;
const STEP_COUNTS = [4, 6, 8, 11, 16, 23, 32, 45, 64, 91, 128, 181, 256, 362, 512];
/** A thousand times the stage tolerance, so that only the method's error is fitted. */
const FLOOR = 1e-11;
const FITTED = 4;
const HIGHEST_VISIBLE_ORDER = 6;

function around(order: number): Bound {
  return between(
    order - 0.3,
    order + 0.3,
    'orders are whole numbers, and the next term of the error bends the fit by much less than half',
  );
}

export default defineCheck({
  title: 'The deterministic step has the order that the tableau claims',
  kind: 'rate',
  claim: String.raw`Without noise, the error against the Taylor series of the Galerkin solution falls like $\tau^p$, where $p$ is the order of the tableau, and no less than it claims.`,
  run({ solver, seed, problem }) {
    const claimed = claimedOrder(solver.tableau);
    // If the tableau has a higher order than it claims, the step has to reach the higher one.
    const order = Math.max(claimed, classicalOrder(solver.tableau));
    if (order > HIGHEST_VISIBLE_ORDER)
      throw new NotApplicable(`an error of order ${order} reaches round-off before it shows its rate`);
    const length = problem?.initial.length ?? 5;
    const initial = generatedState({ modes: MODES, length, decay: 1, amplitude: 1, key: seed });
    const time = stepOfStiffness(initial, 1.5);
    const exact = taylorSolution(initial, time);

    const errorsOf = (method: Solver): Point[] =>
      STEP_COUNTS.map((steps) => {
        const trajectory = new Trajectory(
          method,
          { initial, dt: time / steps, sigma: [] },
          method.brownianPath(seed, 0),
        );
        return { x: time / steps, y: relativeError(trajectory.advance(steps).state(), exact) };
      }).filter(({ y }) => !(y < FLOOR));

    const errors = errorsOf(solver);
    const fitted = errors.slice(-FITTED);
    const other = order === 1 ? 'midpoint' : 'implicit-euler';
    return {
      inputs: { data: 'a generated rough state', N: MODES, L: length, T: time, 'claimed order': claimed },
      measurements: [
        measuredExponent(`order over the ${FITTED} shortest steps above round-off`, fitted, around(order)),
      ],
      controls: [
        {
          wrong: `${other} in its place`,
          value: exponentOf(errorsOf(withMethod(solver, other)).slice(-FITTED)),
          bound: around(order),
        },
      ],
      notes: modestClaimNotes(solver.tableau.definition, order),
      plots: [
        {
          title: 'Error against the step',
          x: { label: 'step τ', log: true },
          y: { label: 'relative error in H¹', log: true },
          curves: [curveOf('measured', errors), powerLine(`order ${order}`, errors.toReversed(), order)],
        },
      ],
    };
  },
});
