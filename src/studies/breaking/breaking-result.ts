import { greatest, range } from '#arrays';
import { isNoisy } from '#characteristics';
import { VERSION } from '#package';
import { problemRecord } from '#problem/record';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import { estimate } from '#runs/estimates/sample-mean';
import type { Breaking, Fate } from '#spec/schemas/breaking';
import { rounded } from '#text/wording';
import { type BreakingSetting, TAIL_IN_TOLERANCES, tailOf } from './breaking-options.js';

export type Break = Extract<Fate, { broke: true }>;

export function breaksAmong(fates: readonly Fate[]): Break[] {
  return fates.filter((fate) => fate.broke);
}

/** Without noise one fate stands for every path. */
export function breakingResult(setting: BreakingSetting, fates: readonly Fate[]): Breaking {
  const { problem, tolerance, confidence } = setting;
  const breaks = breaksAmong(fates);
  const certain = { estimate: breaks.length, lower: breaks.length, upper: breaks.length };
  const interval = isNoisy(problem) ? binomialInterval(breaks.length, fates.length, confidence) : certain;
  return {
    schemaVersion: 1,
    paths: isNoisy(problem) ? [...fates] : range(problem.paths).map(() => fates[0]),
    probability: { ...interval, confidence },
    endTime: problem.endTime,
    seed: problem.seed,
    tolerance,
    warnings: warningsOf(setting, breaks),
    version: VERSION,
    problem: problemRecord(problem),
  };
}

/** With n kicks before breaking, their timing moves the time by roughly 1/n of its spread. */
const FEWEST_KICKS = 20;

function warningsOf({ problem, tolerance }: BreakingSetting, breaks: readonly Break[]): string[] {
  const warnings: string[] = [];
  const tail = tailOf(problem);
  if (tail > TAIL_IN_TOLERANCES * tolerance) {
    warnings.push(
      `The top third of the ${problem.initial.modes} modes holds ${rounded(tail, 2)} of the initial state in H1. ` +
        'timeError is for these modes alone: if they were cut from a longer series, the time may be off by that share ' +
        'at worst, and usually by far less. More modes help with smooth periodic data, but not at a jump or a kink.',
    );
  }
  const life = breaks.length > 0 ? estimate(breaks.map(({ time }) => time)).mean : problem.endTime;
  if (isNoisy(problem) && life < (FEWEST_KICKS - 1 / 2) * problem.dt) {
    warnings.push(
      `The noise acts once in each dt = ${rounded(problem.dt)}, which is coarse for paths that last ` +
        `${rounded(life, 3)}. timeError does not cover that. Use a dt of ${rounded(life / 100, 1)} or less.`,
    );
  }
  const worst = greatest(breaks.map(({ time, timeError }) => timeError / time));
  if (worst > 1.001 * tolerance) {
    warnings.push(
      `The tolerance ${tolerance} was not reached: timeError is up to ${rounded(worst, 2)} of the time.`,
    );
  }
  return warnings;
}
