import { greatest, range } from '#arrays';
import { isNoisy, lifespanOfProfile } from '#characteristics';
import { type Profile, sizeOf } from '#characteristics/profile';
import { VERSION } from '#package';
import { trimmed } from '#problem/profile/initial-source';
import { wholeProblemRecord } from '#problem/profile/whole-record';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import { estimate } from '#runs/estimates/sample-mean';
import type { Breaking, Fate } from '#spec/schemas/breaking';
import { rounded } from '#text/wording';
import { tailShare } from '../simulate/spectral-tail.js';
import type { BreakingSetting } from './breaking-options.js';
import type { KeptFate } from './path-fates.js';
import { stillPortrait } from './portraitist.js';
import { promisedTime } from './promised-time.js';
import { isSafe, type InterpretedData, interpret } from './interpretations.js';

export type Break = Extract<Fate, { broke: true }>;

export function breaksAmong(fates: readonly Fate[]): Break[] {
  return fates.filter((fate) => fate.broke);
}

/** Whether there is no noise. */
export function isCertain({ probability }: Breaking): boolean {
  return probability.lower === probability.upper;
}

/** Without noise one fate stands for every path. */
export function breakingResult(setting: BreakingSetting, kept: readonly KeptFate[]): Breaking {
  const { problem, tolerance, confidence } = setting;
  const data = interpret(problem, tolerance);
  const { portrait = isSafe(data, problem) ? stillPortrait(data.profile) : undefined, ...first } = kept[0];
  const fates = [first, ...kept.slice(1)];
  const breaks = breaksAmong(fates);
  const certain = { estimate: breaks.length, lower: breaks.length, upper: breaks.length };
  const interval = isNoisy(problem) ? binomialInterval(breaks.length, fates.length, confidence) : certain;
  return {
    schemaVersion: 1,
    paths: isNoisy(problem) ? fates : range(problem.paths).map(() => fates[0]),
    probability: { ...interval, confidence },
    endTime: problem.endTime,
    seed: problem.seed,
    tolerance,
    kinks: data.kinks.map(({ x, ...jumps }) => ({ position: problem.origin + x, ...jumps })),
    theorem: promisedTime(data.profile, problem.sigma),
    warnings: warningsOf(setting, data, breaks),
    version: VERSION,
    node: process.versions.node,
    problem: wholeProblemRecord(problem),
    ...(setting.source && { given: setting.source }),
    ...(portrait && { portrait }),
  };
}

/** With n kicks before breaking, their timing moves the time by roughly 1/n of its spread. */
const FEWEST_KICKS = 20;

/** A tail of up to so many tolerances is harmless: what lies beyond a decaying spectrum is far less than its tail. */
const TAIL_IN_TOLERANCES = 10;
/** A series of fewer modes was written by hand, not cut from a longer one. */
const LONG_SERIES = 32;

/** Whether the wave would outlive this time but for a slight kink at the origin. */
function owesToSeam(profile: Profile, time: number): boolean {
  const [first, ...kinks] = profile.kinks;
  const isSlight = first?.x === 0 && Math.abs(first.slopeJump) < sizeOf(profile, 'slope') / 2;
  return isSlight && lifespanOfProfile({ ...profile, kinks }) > time;
}

function warningsOf(
  { problem, tolerance }: BreakingSetting,
  { doubts, profile }: InterpretedData,
  breaks: readonly Break[],
): string[] {
  const warnings: string[] = [];
  const { source = { series: problem.initial } } = problem;
  const series = 'series' in source ? trimmed(source.series) : undefined;
  const tail = series && series.modes >= LONG_SERIES ? Math.sqrt(tailShare(series)) : 0;
  if (tail > TAIL_IN_TOLERANCES * tolerance) {
    warnings.push(
      `The top third of the ${series?.modes} modes holds ${rounded(tail, 2)} of the initial state in H1. ` +
        'timeError is for this series. If it was cut from a function with a kink or a jump, that function may break ' +
        'at quite another time: give it as an "expression" or as "peakons".',
    );
  }
  if (
    !isNoisy(problem) &&
    'expression' in source &&
    breaks.length > 0 &&
    owesToSeam(profile, breaks[0].time)
  ) {
    warnings.push(
      'The wave breaks this soon only because of the kink between the ends of the period. ' +
        'If that is the tail of a pulse, add "periodize": true inside "initial".',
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
    const doubt = doubts.find(({ isSlight }) => !isSlight);
    warnings.push(
      `The tolerance ${tolerance} was not reached: timeError is up to ${rounded(worst, 2)} of the time.` +
        (doubt ? ` It allows for ${doubt.cause}. ${doubt.advice}` : ''),
    );
  }
  return warnings;
}
