import { greatest, total } from '#arrays';
import type { Residuals } from '#harness';
import {
  afterSteps,
  amplitudeSum,
  chosenScenario,
  defineCheck,
  overStages,
  roughScenario,
  type Scenario,
  scenarioInputs,
  slopePath,
  type SlopeStep,
  steepestPoint,
  withMethod,
  worstOf,
  worstValue,
} from '#paper';
import type { Solver } from '#solver';
import { dx, valueAt } from '#spectral';

function residuals(solver: Solver, { deterministic: step, kicks: [g], end, X }: SlopeStep): Residuals {
  const { tableau, dt, stages: U, slopes: Q } = step;
  const at = (i: number, f = U[i]): number => valueAt(f, X.stages[i]);
  const carried = (weights: readonly number[]): number =>
    X.start + dt * total(weights.map((weight, j) => weight * at(j)));
  const positions = [...tableau.a.map((row, i) => X.stages[i] - carried(row)), X.end - carried(tableau.b)];
  const slopes = [X.Y - valueAt(dx(step.start), X.start), ...X.V.map((V, i) => V - at(i, dx(U[i])))];
  const change = dt * overStages(tableau, (i) => at(i, dx(Q[i])) + at(i) * at(i, dx(dx(U[i]))));
  const noise = g ? valueAt(dx(g), X.end) : 0;
  const slopeSize = amplitudeSum(dx(step.start)) + amplitudeSum(dx(end));
  return {
    'the equations for Xᵢ and Xᵏ⁺¹': greatest(positions.map(Math.abs)) / (Math.abs(X.start) + end.length),
    'Y and Vᵢ against their definitions': greatest(slopes.map(Math.abs)) / slopeSize,
    'the balance with T': Math.abs(X.YBar - X.Y - change - solver.temporalRemainder(step, X)) / slopeSize,
    'the noise step for Y': Math.abs(valueAt(dx(end), X.end) - X.YBar - noise) / slopeSize,
  };
}

export default defineCheck({
  title: 'The slope balances along a discrete characteristic',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: String.raw`Along $X_i = X^k + \tau\sum_j a_{ij}U_j(X_j)$, $X^{k+1} = X^k + \tau\sum_i b_iU_i(X_i)$, with the temporal remainder $\mathcal T$ as the paper defines it, $$\bar Y^{k+1} - Y^k = \tau\sum_i b_i\bigl[\partial_xQ_i + U_i\,\partial_x^2U_i\bigr](X_i) + \mathcal T^k, \qquad Y^{k+1} = \bar Y^{k+1} + (\partial_xG_N\Delta W_k)(X^{k+1}).$$`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, 32, sized(100, 2000));
    const scenario = chosenScenario(context, usual, 1024);
    const bound = afterSteps(1, scenario.initial.modes);
    const along = (method: Solver, run: Scenario): Residuals[] =>
      slopePath(method, run, steepestPoint(run.initial).x, seed).map((step) => residuals(method, step));
    const short = { ...usual, steps: 5 };
    const frozen: Solver['characteristicStep'] = (step, start) => ({
      ...solver.characteristicStep(step, start),
      end: start,
    });

    return {
      inputs: scenarioInputs(scenario),
      measurements: worstOf(along(solver, scenario), bound),
      controls: [
        {
          wrong: 'the midpoint rule without its temporal remainder',
          value: worstValue(along({ ...withMethod(solver, 'midpoint'), temporalRemainder: () => 0 }, short)),
          bound,
        },
        {
          wrong: 'a characteristic that does not move',
          value: worstValue(along({ ...solver, characteristicStep: frozen }, short)),
          bound,
        },
      ],
    };
  },
});
