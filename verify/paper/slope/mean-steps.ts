// The ensemble of Theorem 3.2, step by step.
import type { FormulaBook, Scope } from '#algebra';
import { greatest, range } from '#arrays';
import { paperSigma, pressureSource } from '#galerkin';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import type { FormulaName } from '#spec/formulas/index';
import { dx, type Field, valueAt } from '#spectral';
import type { Example } from '../binding/example.js';
import { PAPER_LENGTH, periodicPulse } from '../cases/paper-data.js';
import { chosenScenario, type Scenario } from '../cases/paths.js';
import type { Context } from '../context.js';
import { amplitudeSum } from '../measures/maxima.js';
import { overStages } from '../steps/step-sizes.js';
import { slopePath, type SlopeStep, steepestPoint } from './slope-path.js';
import { methodScope } from './step-scope.js';

/** What a check has to read for the constants of Theorem 3.2. */
export const DISCRETE_CONSTANTS: readonly FormulaName[] = ['C_0', 'stageEnergy', 'C_2st', 'C_Nτ', 'Chat'];

interface MeanStep {
  /** The mean of Yᵏ, and that of Ȳᵏ⁺¹, which is the expectation of Yᵏ⁺¹ given the paths so far. */
  readonly y: number;
  readonly ynext: number;
  /** 2|Σ bᵢ E Rᵢ| + 2|E T|/τ + |η² − y²|: everything that the proof absorbs into C_T. */
  readonly remainders: number;
  /** A bound on |∂ₓUᵏ|, which sets the round-off of the slopes. */
  readonly slopeSize: number;
  readonly scope: Scope;
}

export interface MeanRun extends Example {
  /** Two for each step: the interpolant is taken at both ends, where its square is greatest. */
  readonly scopes: readonly Scope[];
  readonly dt: number;
  readonly steps: readonly MeanStep[];
  /** What is the same in every step. B and K bound |y| and its difference quotient. */
  readonly scope: Scope & { readonly B: number; readonly K: number };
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
  const usual = pulseScenario(170, sized(60, 100));
  if (!problem) return usual;
  const steps = Math.min(Math.ceil(untilSteep(problem.initial) / problem.dt), 2 * usual.steps);
  return chosenScenario(context, { ...usual, steps }, sized(341, 1024));
}

function meanOf(solver: Solver, paths: readonly SlopeStep[]): MeanStep {
  const { tableau, dt } = paths[0].deterministic;
  const members = paths.map(({ deterministic: step, X }) => ({
    U: step.start,
    U_i: step.stages,
    X_i: X.stages,
    V_i: X.V,
    h_i: step.stages.map(pressureSource),
    calR_i: step.stages.map(solver.projectionRemainder),
    calT: solver.temporalRemainder(step, X),
  }));
  const mean = (values: number[]): number => estimate(values).mean;
  const [y, ynext] = [mean(paths.map(({ X }) => X.Y)), mean(paths.map(({ X }) => X.YBar))];
  const η = overStages(tableau, (i) => mean(members.map(({ V_i }) => V_i[i])));
  const R = overStages(tableau, (i) => mean(members.map(({ calR_i, X_i }) => valueAt(calR_i[i], X_i[i]))));
  const T = mean(members.map(({ calT }) => calT));
  return {
    y,
    ynext,
    remainders: 2 * Math.abs(R) + (2 * Math.abs(T)) / dt + Math.abs(η * η - y * y),
    slopeSize: mean(paths.map(({ start }) => amplitudeSum(dx(start)))),
    scope: { y, ynext, 'over paths': members },
  };
}

/** Follows the characteristic from x₀ on each path. Paths come in pairs with opposite noise. */
export function meanRun(
  solver: Solver,
  scenario: Scenario,
  { seed, paths, x0 = steepestPoint(scenario.initial).x }: { seed: number; paths: number; x0?: number },
): MeanRun {
  const { initial, sigma, dt, origin } = scenario;
  const pair = [scenario, { ...scenario, sigma: sigma.map((σ) => -σ) }];
  const ensemble = range(sigma.length > 0 ? paths : 1).map((path) =>
    slopePath(solver, pair[path % 2], x0, seed, path >> 1),
  );
  const steps = range(scenario.steps).map((k) =>
    meanOf(
      solver,
      ensemble.map((path) => path[k]),
    ),
  );
  const T = dt * steps.length;
  const scope = {
    ...methodScope(ensemble[0][0].deterministic),
    T,
    y_0: steps[0].y,
    B: greatest(steps.flatMap(({ y, ynext }) => [Math.abs(y), Math.abs(ynext)])),
    K: greatest(steps.map(({ y, ynext }) => Math.abs(ynext - y) / dt)),
    'over k': steps.map((step) => step.scope),
  };
  const scopes = steps.flatMap(({ y, ynext, scope: own }) =>
    [y, ynext].map((y_τ) => ({ ...scope, ...own, y_τ, "y_τ'": (ynext - y) / dt })),
  );
  return { datum: origin, run: { initial, sigma, dt, endTime: T }, dt, steps, scope, scopes };
}

/** A run without noise, which has one path. It takes one step from x₀ = 0 unless told otherwise. */
export function quietRun(
  solver: Solver,
  origin: string,
  { initial, dt, steps = 1, x0 = 0 }: { initial: Field; dt: number; steps?: number; x0?: number },
): MeanRun {
  return meanRun(solver, { initial, dt, sigma: [], steps, origin }, { seed: 0, paths: 1, x0 });
}

/**
 * The paper gives no value for C_T, so we take the least one for which its terms are as large as the measured
 * remainders. The differences of y, which the theorem is about, enter only through the error of the interpolation.
 */
export function constantsOf(formulas: FormulaBook, { steps, scope, dt }: MeanRun): Scope & { C_T: number } {
  const known = { ...scope, E_st: formulas.number('stageEnergy', scope) };
  const remainders = greatest(steps.map((step) => step.remainders));
  const covering = (name: FormulaName, amount: number): number => {
    const factor =
      formulas.number(name, { ...known, C_T: 1, C_2st: 0 }) -
      formulas.number(name, { ...known, C_T: 0, C_2st: 0 });
    return factor > 0 ? amount / factor : 0;
  };
  const C_T = Math.max(
    covering('C_Nτ', remainders),
    covering('Chat', remainders + 2 * scope.B * scope.K * dt),
  );
  return { ...known, C_T };
}

/** The run, with constants in each of its scopes that are computed from the formulas on trial. */
export function withConstants(
  run: MeanRun,
  constants: (formulas: FormulaBook, run: MeanRun) => Scope,
): Example {
  const scopes = (formulas: FormulaBook): Scope[] => {
    const values = constants(formulas, run);
    return run.scopes.map((scope) => ({ ...scope, ...values }));
  };
  return { ...run, scopes };
}
