import { range } from '#arrays';
import { type NoisyStep, paperSigma, type Scheme, type SplittingName, Trajectory } from '#galerkin';
import { NotApplicable } from '#harness';
import type { Solver } from '#solver';
import { type Field, h1Norm, isConstant, plus, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import type { Context } from '../context.js';
import { type ByProfile, type Data, sizeIn } from '../forms/holds.js';
import { worstOf, worstValue } from '../measures/residuals.js';
import { generatedState } from './generated-states.js';
import { PAPER_LENGTH, trigonometricProfile } from './paper-data.js';

/** The data, the noise and the number of steps of a run of the scheme. */
export interface Scenario extends Scheme {
  readonly steps: number;
  /** What the data and the noise are, in words. */
  readonly origin: string;
}

export const SPLITTING_NAMES: readonly SplittingName[] = ['lie', 'strang'];

interface Paths<Datum> {
  readonly modes: ByProfile;
  readonly steps: ByProfile;
  /** The user's problem is cut to this many modes. */
  readonly mostModes: ByProfile;
  /** How many steps a control takes. It is 2 unless given. */
  readonly controlSteps?: number;
  /** There is one path for each. Without this, and in the controls, the splitting is the paper's. */
  readonly splittings?: readonly SplittingName[];
  /** Runs one path, and gives what the identity needs from each step. */
  readonly run: (solver: Solver, scenario: Scenario, seed: number) => readonly Datum[];
}

/** The steps of a noisy path, which starts from the user's problem if there is one and from a rough state if not. */
export function paths<Datum>(options: Paths<Datum>): Data<Datum, { modes: number; steps: number }> {
  const { modes, steps, mostModes, controlSteps = 2, splittings = ['lie'], run } = options;
  return {
    draw(context) {
      const { seed } = context;
      const usual = roughScenario(seed, sizeIn(context, modes), sizeIn(context, steps));
      const scenario = chosenScenario(context, usual, sizeIn(context, mostModes));
      const data = splittings.map((splitting) => run(context.solver, { ...scenario, splitting }, seed));
      return {
        inputs: scenarioInputs(scenario),
        size: { modes: scenario.initial.modes, steps: scenario.steps },
        measure: (bound, residualsOf) => data.flatMap((path) => worstOf(path.map(residualsOf), bound)),
        control: (wrong, bound, residualsOf, solver) => ({
          wrong,
          bound,
          value: worstValue(run(solver, { ...usual, steps: controlSteps }, seed).map(residualsOf)),
        }),
      };
    },
  };
}

/** The paper's profile and noise, made rough so that the highest modes matter. The steps are long, so that errors show. */
export function roughScenario(seed: number, modes: number, steps: number): Scenario {
  const roughness = generatedState({ modes, length: PAPER_LENGTH, decay: 1, amplitude: 0.2, key: seed });
  return {
    initial: plus(trigonometricProfile(modes), roughness),
    dt: 0.5 / modes,
    sigma: paperSigma(PAPER_LENGTH, 1),
    steps,
    origin: 'the trigonometric profile plus a rough part, with the noise of Section 4 at ε = 1',
  };
}

/** Two steps on a torus whose length is not 2π, so that a formula that lacks a factor L or μ fails. */
export function offLengthScenario(seed: number): Scenario {
  return {
    initial: generatedState({ modes: 8, length: 3, decay: 1, amplitude: 1, key: seed }),
    dt: 0.02,
    sigma: paperSigma(3, 4, 3),
    steps: 2,
    origin: 'a random state of length 3, under noise in three modes',
  };
}

/**
 * The user's problem if there is one, cut to `mostModes` and to the usual number of steps so that it is cheap to run.
 * Controls should run on the usual scenario all the same, because a wrong method is known to fail there.
 */
export function chosenScenario(
  { problem, solver, seed }: Context,
  usual: Scenario,
  mostModes: number,
): Scenario {
  if (!problem) return usual;
  const { dt, sigma } = problem;
  const cut = withModes(problem.initial, Math.min(problem.initial.modes, mostModes));
  if (h1Norm(cut) < h1Norm(problem.initial) / 2) {
    throw new NotApplicable(
      `this check runs at most ${mostModes} modes, and most of the initial state lies above`,
    );
  }
  // Residuals are relative to the state, so a run from still water is taken up after its first step.
  const firstStep = (): Field =>
    new Trajectory(solver, { initial: cut, dt, sigma }, solver.brownianPath(seed + 1, 0)).advance().state();
  const steps = Math.min(problem.steps, usual.steps);
  const origin =
    `the problem's own: ${cut.modes} of its ${problem.initial.modes} modes, ${steps} of its ${problem.steps} steps` +
    (isConstant(cut) ? ', from after the first kick' : '') +
    (problem.splitting === 'lie' ? '' : ", with the paper's splitting unless another is named");
  return { initial: isConstant(cut) ? firstStep() : cut, dt, sigma, steps, origin };
}

export function scenarioInputs({ origin, initial, dt, steps }: Scenario): Record<string, string | number> {
  return { data: origin, N: initial.modes, L: formatNumber(initial.length, 6), τ: dt, steps };
}

/** Every step of one path, with its stages and its noise. */
export function stepsOf(
  solver: Solver,
  scenario: Omit<Scenario, 'origin'>,
  seed: number,
  path: number = 0,
): NoisyStep[] {
  const trajectory = new Trajectory(solver, scenario, solver.brownianPath(seed, path));
  return range(scenario.steps).map(() => trajectory.open());
}
