import { greatest, total } from '../../../src/arrays.js';
import type { Solver } from '../../../src/solver.js';
import { dx, type Field, minus, sobolevNorm } from '../../../src/spectral/index.js';
import { atMost } from '../../check/bound.js';
import type { Residuals } from '../../check/cases.js';
import { defineCheck, HypothesisFails } from '../../check/check.js';
import { formatNumber } from '../../format.js';
import { amplitudeSum as sup } from '../../support/coefficient-bound.js';
import { worstOf, worstValue } from '../../support/residuals.js';
import { chosenScenario, inputsOf, roughScenario, type Scenario } from '../../support/scenario.js';
import { slopePath, type SlopeStep, steepestPoint } from '../../support/slope-path.js';

const bound = atMost(
  1 + 1e-9,
  'each right side is computed as the proof gives it, with no constant; for one stage the first is an equality, up to round-off',
);

/** An exact zero on both sides, as for an explicit method's first stage, meets its bound. */
const ratio = (left: number, right: number): number => (left === 0 ? 0 : left / right);

function ratios(solver: Solver, { deterministic: step, X }: SlopeStep): Residuals {
  const {
    tableau: { a, b },
    dt,
    start: U,
    stages,
    slopes: Q,
  } = step;
  const dxx = (f: Field): Field => dx(dx(f));
  const weighed = (row: readonly number[], size: (j: number) => number): number =>
    dt * total(row.map((weight, j) => Math.abs(weight) * size(j)));
  const moved = X.stages.map((Xi) => Math.abs(Xi - X.start));
  const δ = Math.abs(X.end - X.start);
  const overAllStages = (term: (i: number) => number): number => greatest(b.map((_, i) => term(i)));

  const remainderBound = weighed(
    b,
    (i) =>
      sup(stages[i]) * (sup(dxx(minus(U, stages[i]))) + sup(dx(dxx(U))) * (δ + moved[i])) +
      sup(dxx(Q[i])) * Math.abs(X.end - X.stages[i]),
  );
  // Cauchy-Schwarz over the N modes: max|fₓ| ≤ √(2N/L) |f| in H¹.
  const bernstein = Math.sqrt((2 * U.modes) / U.length);
  return {
    '|Uᵢ − U| in H² / τ Σ|aᵢⱼ| |Qⱼ|': overAllStages((i) =>
      ratio(
        sobolevNorm(minus(stages[i], U), 2),
        weighed(a[i], (j) => sobolevNorm(Q[j], 2)),
      ),
    ),
    '|Xᵢ − X| / τ Σ|aᵢⱼ| max|Uⱼ|': overAllStages((i) =>
      ratio(
        moved[i],
        weighed(a[i], (j) => sup(stages[j])),
      ),
    ),
    '|Vᵢ − Y| / its bound': overAllStages((i) =>
      ratio(Math.abs(X.V[i] - X.Y), sup(dx(minus(stages[i], U))) + sup(dxx(U)) * moved[i]),
    ),
    'max|∂ₓ³U| / √(2N/L) |U| in H³': sup(dx(dxx(U))) / (bernstein * sobolevNorm(U, 3)),
    'max|∂ₓ²Qᵢ| / √(2N/L) |Qᵢ| in H²': overAllStages((i) =>
      ratio(sup(dxx(Q[i])), bernstein * sobolevNorm(Q[i], 2)),
    ),
    '|T| / its bound': Math.abs(solver.temporalRemainder(step, X)) / remainderBound,
  };
}

export default defineCheck({
  title: "The proof's inequalities hold in every step",
  kind: 'observed',
  needs: ['nonzero-data'],
  claim: String.raw`Before any expectation is taken, with $\delta = X^{k+1}-X^k$, $$|V_i - Y| \le \|\partial_x(U_i-U)\|_\infty + \|U_{xx}\|_\infty|X_i - X|,$$ $$|\mathcal T| \le \tau\sum_i |b_i|\Bigl[\|U_i\|_\infty\bigl(\|\partial_x^2(U-U_i)\|_\infty + \|U_{xxx}\|_\infty(|\delta| + |X_i-X|)\bigr) + \|\partial_x^2Q_i\|_\infty|X^{k+1}-X_i|\Bigr],$$ and so do the estimates of the factors. Each maximum is replaced by the sum of the modes' amplitudes, which is no smaller.`,
  run(context) {
    const { solver, seed, sized, problem } = context;
    const condition = problem && problem.dt * Math.sqrt(problem.initial.modes);
    if (condition && condition > 1)
      throw new HypothesisFails(`τ√N is ${formatNumber(condition)}, and at most 1 is needed`);
    const usual = roughScenario(seed, 32, sized(60, 1000));
    const scenario = chosenScenario(context, usual, 512);
    const along = (method: Solver, run: Scenario): Residuals[] =>
      slopePath(method, run, steepestPoint(run.initial).x, seed).map((step) => ratios(method, step));
    const ofFirstOrder: Solver['temporalRemainder'] = (step, X) =>
      X.YBar - X.Y + solver.temporalRemainder(step, X);

    return {
      inputs: inputsOf(scenario),
      measurements: worstOf(along(solver, scenario), bound),
      controls: [
        {
          wrong: 'a remainder of first order in τ',
          value: worstValue(
            along(
              { ...solver, temporalRemainder: ofFirstOrder },
              { ...usual, dt: 1e-6, steps: 3, sigma: [] },
            ),
          ),
          bound,
        },
      ],
    };
  },
});
