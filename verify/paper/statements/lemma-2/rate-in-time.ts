import { range } from '#arrays';
import { atLeast, type Bound, curveOf, exponentOf, measuredExponent, type Point, powerLine } from '#harness';
import {
  consistencyErrors,
  defineCheck,
  pointsBetween,
  requireVisibleErrors,
  roughScenario,
  stepFor,
  stepsOf,
} from '#paper';
import type { Solver } from '#solver';
import { dx, maxNorm } from '#spectral';

const FITTED = 4;

function atLeastOrder(order: number): Bound {
  return atLeast(
    order - 0.1,
    `the lemma's exponent ${order}, less 0.1 for the next term, which is under τNμ max|U| of the first`,
  );
}

export default defineCheck({
  title: 'Both consistency errors fall at least as fast in τ as the lemma says',
  kind: 'rate',
  claim: String.raw`At fixed $N$, $$\mathbb E|V_i - Y| \le C\tau, \qquad \mathbb E|\mathcal T| \le C\tau^2N^{1/2}.$$ These are upper bounds: for a method of order $p$ the remainder falls like $\tau^{p+1}$.`,
  run({ solver, seed, sized }) {
    requireVisibleErrors(solver);
    const scenario = roughScenario(seed, 12, 6);
    const states = range(sized(3, 24)).map(
      (path) => stepsOf(solver, scenario, seed, path)[scenario.steps - 1].end,
    );
    const steps = range(14).map((j) => stepFor(solver.tableau, scenario.initial, 0.6) / 1.5 ** j);
    // T is a difference of slopes, so it is lost in their round-off and the stage tolerance.
    const floor = 1e-12 * maxNorm(dx(scenario.initial));

    const errorsOf = (method: Solver): Record<'slope' | 'remainder', Point[]> => {
      const errors = steps.map((dt) => ({
        dt,
        ...consistencyErrors(method, states, dt, pointsBetween(0, scenario.initial.length)),
      }));
      const points = (key: 'slope' | 'remainder'): Point[] =>
        errors.map((error) => ({ x: error.dt, y: error[key] })).filter(({ y }) => !(y < floor));
      return { slope: points('slope'), remainder: points('remainder') };
    };
    const { slope, remainder } = errorsOf(solver);

    const misplaced = errorsOf({
      ...solver,
      characteristicStep(step, start) {
        const elsewhere = solver.characteristicStep(step, start + 0.01);
        return { ...solver.characteristicStep(step, start), V: elsewhere.V, stages: elsewhere.stages };
      },
    });

    return {
      inputs: {
        data: `${states.length} states reached by noisy paths from a rough start`,
        N: scenario.initial.modes,
      },
      measurements: [
        measuredExponent('power of τ in E|V − Y|', slope.slice(-FITTED), atLeastOrder(1)),
        measuredExponent('power of τ in E|T|', remainder.slice(-FITTED), atLeastOrder(2)),
      ],
      controls: [
        {
          wrong: 'V taken 0.01 beside the characteristic',
          value: exponentOf(misplaced.slope.slice(-FITTED)),
          bound: atLeastOrder(1),
        },
        {
          wrong: 'T taken 0.01 beside the characteristic',
          value: exponentOf(misplaced.remainder.slice(-FITTED)),
          bound: atLeastOrder(2),
        },
      ],
      plots: [
        {
          title: 'Consistency errors against the step',
          x: { label: 'step τ', log: true },
          y: { label: 'mean error', log: true },
          curves: [
            curveOf('E|V − Y|', slope),
            curveOf('E|T|', remainder),
            powerLine('τ', slope, 1),
            powerLine('τ²', remainder, 2),
          ],
        },
      ],
    };
  },
});
