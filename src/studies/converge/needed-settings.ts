// The dt and N that keep the error under a tolerance. Each may cause half of it. No value is advised unless it was run.
import { NoAnswerError } from '#errors';
import { wholeProblemRecord } from '#problem/profile/whole-record';
import type { Summary } from '#runs/ensemble';
import { runEnsembles } from '#runs/run-paths';
import type { Convergence } from '#spec/schemas/convergence';
import { LIMITS } from '#text/limits';
import { rounded } from '#text/wording';
import { type ConvergenceSetting, readConvergenceSetting } from './convergence-options.js';
import { distancesOf, type Ladder, ladderInModes } from './distance-from-limit.js';
import { ensembleOf, MODEST_WORK, type Study, studyInModes, studyInTime, workOf } from './reference-runs.js';
import type { Gap } from './refinement-gaps.js';

type LadderInModes = ReturnType<typeof ladderInModes>;

/** A value that a run has confirmed, or why there is none. */
type Advice = number | { readonly withheld: string };

export async function needsOf(
  setting: ConvergenceSetting,
  ladders: { time: Ladder; modes: LadderInModes },
  tolerance: number,
): Promise<{ needs: NonNullable<Convergence['needs']>; warnings: string[] }> {
  const target = tolerance / 2;
  const budget = Math.max(
    MODEST_WORK,
    16 * workOf(studyInModes(setting)),
    16 * workOf(studyInTime(setting, 0)),
  );
  const N = await modesFor(setting, ladders.modes, target, budget);
  const keepsModes = typeof N !== 'number' || N === setting.problem.initial.modes;
  const isMet = keepsModes && (ladders.time.errors[0] ?? Infinity) <= target;
  const dt = isMet
    ? setting.problem.dt
    : await stepFor(keepsModes ? setting : withN(setting, N), target, budget);
  const valueOf = (advice: Advice): number | null => (typeof advice === 'number' ? advice : null);
  return {
    needs: { tolerance, dt: valueOf(dt), modes: valueOf(N) },
    warnings: Object.entries({ dt, 'number of modes': N }).flatMap(([what, advice]) =>
      typeof advice === 'number' ? [] : [`No ${what} is advised, because ${advice.withheld}.`],
    ),
  };
}

function withN(setting: ConvergenceSetting, modes: number): ConvergenceSetting {
  const { problem, backend } = setting;
  return readConvergenceSetting({ ...wholeProblemRecord(problem), modes }, { backend }).setting;
}

/** Nothing comes back if a run overflows, or if its stages cannot be solved. */
async function tried(study: Study): Promise<Summary<Gap> | undefined> {
  try {
    return (await runEnsembles([ensembleOf(study)], { threads: 1 }))[0];
  } catch (error) {
    if (error instanceof NoAnswerError) return undefined;
    throw error;
  }
}

const BELOW_ROUND_OFF = { withheld: 'round-off would exceed the tolerance' };

/** An error that falls faster than a power of N cannot be interpolated, so N only ever doubles. */
async function modesFor(
  setting: ConvergenceSetting,
  { errors, roundOff, lacksData }: LadderInModes,
  target: number,
  budget: number,
): Promise<Advice> {
  const N = setting.problem.initial.modes;
  const doublings = errors.findIndex((error) => error !== null && error <= target);
  if (doublings >= 0) return N * 2 ** doublings;
  if (target < roundOff) return BELOW_ROUND_OFF;
  if (errors[0] === null && !lacksData) return { withheld: `the error from N = ${N} is unknown` };

  const tooCostly = {
    withheld: `no N up to ${2 * N} was seen to be enough, and more would take far longer than this run. Run "converge" with more modes`,
  };
  if (8 * N > LIMITS.modes) return tooCostly;
  const study = studyInModes(withN(setting, 2 * N));
  const summary = study.isResolved && workOf(study) <= budget && (await tried(study));
  return summary ? modesFor(study.setting, ladderInModes(study, summary), target, budget) : tooCostly;
}

/** Until the errors fall steadily, their order is a poor guide, so no trial has more than this many times the steps of the last. */
const LARGEST_LEAP = 4;

/** A trial aims at this share of the target, so that it seldom just misses. */
const AIM = 0.8;

/** Tries ever shorter steps, each on the Brownian paths that `simulate` draws for it, until one keeps to the target. */
async function stepFor(setting: ConvergenceSetting, target: number, budget: number): Promise<Advice> {
  const { problem } = setting;
  const knownOrder = problem.sigma.length > 0 ? 1 : (problem.tableau.definition.order ?? 2);
  let earlier = { steps: NaN, error: NaN };
  for (let { steps } = problem; ;) {
    const dt = problem.endTime / steps;
    const study = studyInTime({ ...setting, problem: { ...problem, steps, dt } }, 0);
    const summary = study.isResolved && (await tried(study));
    const found = summary && distancesOf(study, summary);
    // The reference run's own error is added, so this is an estimate from above.
    const error = found ? found.fromFinest[0] + found.gaps[1] : NaN;
    if (found && target < found.roundOff) return BELOW_ROUND_OFF;
    if (error <= target) return dt;

    const order = Math.max(
      knownOrder,
      Math.log(earlier.error / error) / Math.log(steps / earlier.steps) || 0,
    );
    const factor = (error / (AIM * target)) ** (1 / order) || 2;
    // The first trial has no measured order, and weak noise may fall faster than its known one.
    const foreseen = steps === problem.steps ? Math.min(factor, LARGEST_LEAP) : factor;
    const work = workOf(studyInTime({ ...setting, problem: { ...problem, steps, dt: dt / foreseen } }, 0));
    if (foreseen * work > budget || foreseen * steps > LIMITS.steps) {
      const cost = 'a step that is would take far longer than this run to confirm';
      return {
        withheld: `${rounded(dt, 2)} is not short enough, and ${cost}. Run "converge" with a shorter dt or a method of higher order`,
      };
    }
    earlier = { steps, error };
    steps = Math.ceil(steps * Math.min(factor, LARGEST_LEAP));
  }
}
