import { range } from '#arrays';
import { paperSigma } from '#galerkin';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import { dx, type Field, h1, lambda, valueAt } from '#spectral';
import { PAPER_LENGTH, periodicPulse } from '../cases/paper-data.js';
import { chosenScenario, type Scenario } from '../cases/scenario.js';
import type { Context } from '../context.js';
import { amplitudeSum } from '../measures/maxima.js';
import { H } from '../reference/equation.js';
import { overStages } from '../steps/step-sizes.js';
import { slopePath, type SlopeStep, steepestPoint } from './slope-path.js';

/** Means over the paths for one step. The terms in V, U, h and R are sums Σᵢ bᵢ over the stages, taken at Xᵢ. */
export interface MeanStep {
  readonly Y: number;
  /** Ȳᵏ⁺¹ − Yᵏ: the change of Y less its martingale part, whose expectation is zero. */
  readonly change: number;
  /** η = Σ bᵢVᵢ */
  readonly η: number;
  readonly V2: number;
  readonly U2: number;
  readonly Λh: number;
  readonly R: number;
  readonly T: number;
  /** |Uᵢ|² in H¹ */
  readonly energy: number;
  /** A bound on |∂ₓUᵏ|, which sets the round-off of the slopes. */
  readonly slopeSize: number;
}

/** Without noise and pressure the slope would go like 2y₀/(2 + y₀t): by t = 0.9/|y₀| it has not yet doubled. */
export function untilSteep(initial: Field): number {
  return 0.9 / Math.abs(steepestPoint(initial).slope);
}

/** Up to t = 0.6, which is `untilSteep` for the pulse. */
export function pulseScenario(modes: number, steps: number): Scenario {
  return {
    initial: periodicPulse(modes),
    dt: 0.6 / steps,
    sigma: paperSigma(PAPER_LENGTH, 0.5),
    steps,
    origin: 'the periodic pulse, with the noise of Section 4 at ε = 0.5',
  };
}

/** The periodic pulse or the user's problem, on a window that ends well before breaking. */
export function resolvedWindow(context: Context): Scenario {
  const { problem, sized } = context;
  const usual = pulseScenario(sized(170, 341), sized(60, 150));
  if (!problem) return usual;
  const steps = Math.min(Math.ceil(untilSteep(problem.initial) / problem.dt), 2 * usual.steps);
  return chosenScenario(context, { ...usual, steps }, sized(341, 1024));
}

function termsOf(solver: Solver, { deterministic: step, X }: SlopeStep): MeanStep {
  const { tableau, stages: U } = step;
  return {
    Y: X.Y,
    change: X.YBar - X.Y,
    η: overStages(tableau, (i) => X.V[i]),
    V2: overStages(tableau, (i) => X.V[i] ** 2),
    U2: overStages(tableau, (i) => valueAt(U[i], X.stages[i]) ** 2),
    Λh: overStages(tableau, (i) => valueAt(lambda(H(U[i])), X.stages[i])),
    R: overStages(tableau, (i) => valueAt(solver.projectionRemainder(U[i]), X.stages[i])),
    T: solver.temporalRemainder(step, X),
    energy: overStages(tableau, (i) => h1(U[i], U[i])),
    slopeSize: amplitudeSum(dx(step.start)),
  };
}

/**
 * Follows the characteristic from the steepest point on each path, and averages step by step. Paths come in pairs
 * with opposite noise: otherwise the sampling error of a few paths would pass for a remainder and swell the constants.
 */
export function meanSteps(solver: Solver, scenario: Scenario, seed: number, paths: number): MeanStep[] {
  const { x } = steepestPoint(scenario.initial);
  const pair = [scenario, { ...scenario, sigma: scenario.sigma.map((σ) => -σ) }];
  const ensemble = range(scenario.sigma.length > 0 ? paths : 1).map((path) =>
    slopePath(solver, pair[path % 2], x, seed, path >> 1).map((step) => termsOf(solver, step)),
  );
  return ensemble[0].map((first, k) => {
    const means = { ...first };
    for (const key of Object.keys(means) as (keyof MeanStep)[])
      means[key] = estimate(ensemble.map((path) => path[k][key])).mean;
    return means;
  });
}
