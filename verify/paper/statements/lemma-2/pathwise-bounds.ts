import { greatest, total } from '#arrays';
import { atMost, type Control, type Residuals } from '#harness';
import {
  amplitudeSum as sup,
  chosenScenario,
  defineCheck,
  roughScenario,
  type Scenario,
  scenarioInputs,
  slopePath,
  type SlopeStep,
  steepestPoint,
  worstOf,
} from '#paper';
import type { Solver } from '#solver';
import { dx, type Field, minus, sobolevNorm } from '#spectral';

const bound = atMost(
  1,
  'each right side is computed as the proof gives it, plus 256 machine epsilons of the terms that the left side is a difference of',
);
const ROUND_OFF = 256 * Number.EPSILON;

const OF_X = '|Xᵢ − X| / τ Σ|aᵢⱼ| max|Uⱼ|';
const OF_V = '|Vᵢ − Y| / its bound';
const OF_T = '|T| / its bound';

const dxx = (f: Field): Field => dx(dx(f));

function ratios(solver: Solver, { deterministic: step, X }: SlopeStep): Residuals {
  const { tableau, dt, start: U, stages, slopes: Q } = step;
  const weighed = (row: readonly number[], size: (j: number) => number): number =>
    dt * total(row.map((weight, j) => Math.abs(weight) * size(j)));
  const worstStage = (term: (i: number) => number): number => greatest(stages.map((_, i) => term(i)));
  const moved = X.stages.map((Xi) => Math.abs(Xi - X.start));
  const δ = Math.abs(X.end - X.start);
  const inPosition = ROUND_OFF * (Math.abs(X.start) + U.length);
  const inSlope = ROUND_OFF * sup(dx(U)) + inPosition * sup(dxx(U));

  const positionBound = (i: number): number => weighed(tableau.a[i], (j) => sup(stages[j]));
  const slopeBound = (i: number): number => sup(dx(minus(stages[i], U))) + sup(dxx(U)) * moved[i];
  const remainderBound = weighed(
    tableau.b,
    (i) =>
      sup(stages[i]) * (sup(dxx(minus(U, stages[i]))) + sup(dx(dxx(U))) * (δ + moved[i])) +
      sup(dxx(Q[i])) * Math.abs(X.end - X.stages[i]),
  );
  // Cauchy-Schwarz over the N modes gives max|fₓ| ≤ √(2N/L) |f| in H¹. A drift of zero meets it.
  const inverseEstimate = (f: Field, left: Field, order: number): number =>
    sup(left) === 0 ? 0 : sup(left) / (Math.sqrt((2 * U.modes) / U.length) * sobolevNorm(f, order));
  return {
    [OF_X]: worstStage((i) => moved[i] / (positionBound(i) + inPosition)),
    [OF_V]: worstStage((i) => Math.abs(X.V[i] - X.Y) / (slopeBound(i) + inSlope)),
    [OF_T]: Math.abs(solver.temporalRemainder(step, X)) / (remainderBound + inSlope),
    'max|∂ₓ³U| / √(2N/L) |U| in H³': inverseEstimate(U, dx(dxx(U)), 3),
    'max|∂ₓ²Qᵢ| / √(2N/L) |Qᵢ| in H²': worstStage((i) => inverseEstimate(Q[i], dxx(Q[i]), 2)),
  };
}

export default defineCheck({
  title: "The proof's inequalities hold in every step",
  kind: 'observed',
  needs: ['nontrivial'],
  claim: String.raw`Before any expectation is taken, with $\delta = X^{k+1}-X^k$, $$|V_i - Y| \le \|\partial_x(U_i-U)\|_\infty + \|U_{xx}\|_\infty|X_i - X|,$$ $$|\mathcal T| \le \tau\sum_i |b_i|\Bigl[\|U_i\|_\infty\bigl(\|\partial_x^2(U-U_i)\|_\infty + \|U_{xxx}\|_\infty(|\delta| + |X_i-X|)\bigr) + \|\partial_x^2Q_i\|_\infty|X^{k+1}-X_i|\Bigr],$$ and so do the estimates of the factors. Each maximum is replaced by the sum of the modes' amplitudes, which is no smaller.`,
  run(context) {
    const { solver, seed, sized } = context;
    const usual = roughScenario(seed, 32, sized(60, 1000));
    const scenario = chosenScenario(context, usual, 512);
    const along = (method: Solver, run: Scenario): Residuals[] =>
      slopePath(method, run, steepestPoint(run.initial).x, seed).map((step) => ratios(method, step));

    const control = (wrong: string, quantity: string, parts: Partial<Solver>): Control => {
      const steps = along({ ...solver, ...parts }, { ...usual, dt: 1e-6, steps: 3, sigma: [] });
      return { wrong, value: greatest(steps.map((step) => step[quantity])), bound };
    };
    const beside = (key: 'V' | 'stages'): Partial<Solver> => ({
      characteristicStep: (step, start) => ({
        ...solver.characteristicStep(step, start),
        [key]: solver.characteristicStep(step, start + 0.01)[key],
      }),
    });

    return {
      inputs: scenarioInputs(scenario),
      measurements: worstOf(along(solver, scenario), bound),
      controls: [
        control('stages 0.01 beside the characteristic', OF_X, beside('stages')),
        control('V taken 0.01 beside the characteristic', OF_V, beside('V')),
        control('a remainder of first order in τ', OF_T, { temporalRemainder: (_step, X) => X.YBar - X.Y }),
      ],
      notes: [
        'The two inverse estimates hold for every field of degree N. They bear on the proof, not on the solver.',
      ],
    };
  },
});
