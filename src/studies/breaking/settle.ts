// Decides which runs a path needs, and whether their answer can be believed. It makes no run itself, so after a pause
// it can be replayed from the outcomes that were saved.
import { isNoisy, MOST_WORK } from '#characteristics';
import { LAST_LEVEL } from '#characteristics/layouts/levels';
import { NoAnswerError } from '#errors';
import type { Scheme } from '#galerkin';
import type { InitialOf } from '#problem/profile/initial-source';
import type { Fate } from '#spec/schemas/breaking';
import type { Field } from '#spectral';
import { rounded } from '#text/wording';
import {
  type Doubt,
  hangsOn,
  isSafe,
  type Interpretation,
  type InterpretedData,
  seamAdvice,
} from './interpretations.js';

/** Beyond this relative error of the time, an apparent breaking may be only a loss of resolution. */
const CREDIBLE = 1e-3;

export interface Question {
  readonly problem: Scheme & InitialOf & { readonly steps: number; readonly endTime: number };
  readonly tolerance: number;
  /** If this is given, the first runs start from it on evenly spaced labels, even without noise. */
  readonly series?: Field;
}

/** A run that is asked for. */
export interface Run {
  readonly interpretation: Interpretation;
  readonly level: number;
  /** The coarser run of the same interpretation, which says about when and where this one will end. */
  readonly guide?: Outcome;
}

export interface Outcome {
  readonly status: 'broke' | 'survived' | 'lost';
  readonly time: number;
  /** At the end: min a, and the label and the position at which it is taken. */
  readonly leastA: number;
  readonly label: number;
  readonly position: number;
  readonly work: number;
  /** max ∂y/∂ξ at the end. The flow magnifies errors by about as much. */
  readonly stretch: number;
}

type Runs<Result> = Generator<Run, Result, Outcome>;

/** The finest run, and how far its time is from the one before. Without a run, the wave is certain to survive. */
interface Converged {
  readonly outcome?: Outcome;
  readonly level: number;
  readonly error: number;
}

export function* settle(data: InterpretedData, setting: Question): Runs<Fate> {
  const { problem, tolerance } = setting;
  const main = yield* converge(data, setting, data);
  const { outcome } = main;
  let timeError = main.error;
  for (const doubt of data.doubts) {
    if (doubt.isSlight && main.level <= 1 && isNoisy(problem)) continue;
    timeError += yield* weigh(doubt, main, setting, data);
  }
  if (outcome?.status !== 'broke') return { broke: false };

  const { time, position } = outcome;
  const { length } = problem.initial;
  return {
    broke: true,
    time,
    position: problem.origin + (((position % length) + length) % length),
    // Two runs can agree by accident, so no error is claimed far under the one that the steps were chosen for.
    timeError: Math.max(timeError, (tolerance / 10) * time),
  };
}

function* converge(
  interpretation: Interpretation,
  setting: Question,
  data: InterpretedData,
): Runs<Converged> {
  if (isSafe(interpretation, setting.problem)) return { level: 0, error: 0 };
  const { tolerance } = setting;
  let coarse = yield { interpretation, level: 0 };
  for (let level = 1, lastError = Infinity; ; level++) {
    const fine = yield { interpretation, level, guide: coarse };
    if (bothSurvive(fine, coarse, 1 / 10)) return { outcome: fine, level, error: 0 };
    const error = bothBreak(fine, coarse) ? Math.abs(fine.time - coarse.time) : Infinity;
    const isFutile =
      fine.status === 'lost' ? coarse.status === 'lost' : error < Infinity && error > lastError / 4;
    const isLast = level === LAST_LEVEL || fine.work > MOST_WORK / 4 || (level > 2 && isFutile);
    const claimed =
      level > 1 ? errorAfter(lastError, error) : fine.stretch > GENTLE && !isLast ? Infinity : error;
    if (claimed <= (isLast ? Math.max(tolerance, CREDIBLE) : tolerance) * fine.time)
      return { outcome: fine, level, error: claimed };
    if (isLast) throw unsettled(data, Math.min(coarse.time, fine.time));
    // If another interpretation is certain to survive, no finer run could save this breaking.
    const fatal =
      error < Infinity &&
      interpretation === data &&
      data.doubts.find((doubt) => hasSafeRival(doubt, setting));
    if (fatal) throw disagreement(fatal, fine);
    [coarse, lastError] = [fine, error];
  }
}

/** Two runs can agree by accident. Up to this stretch both are accurate anyway. Beyond it a third run is needed. */
const GENTLE = 25;

/** From the last two differences between levels. They should fall by 16. If they hardly fall, they are round-off. */
function errorAfter(earlier: number, later: number): number {
  return later <= earlier / 4 ? Math.max(later, earlier / 16) : 4 * Math.max(later, earlier);
}

/** What a doubt adds to the error of the time. It throws if the rival interpretations give another answer. */
function* weigh(doubt: Doubt, main: Converged, setting: Question, data: InterpretedData): Runs<number> {
  const { outcome, level } = main;
  let error = 0;
  for (const interpretation of doubt.rivals()) {
    const isComparable = outcome && !isSafe(interpretation, setting.problem);
    const rival = isComparable
      ? yield { interpretation, level }
      : (yield* converge(interpretation, setting, data)).outcome;
    if (outcome && rival ? bothSurvive(outcome, rival, 1 / 2) : (outcome ?? rival)?.status !== 'broke')
      continue;
    // Twice, since the truth may lie beyond the rival.
    error +=
      outcome && rival && bothBreak(outcome, rival) ? 2 * Math.abs(rival.time - outcome.time) : Infinity;
    if (error <= Math.max(setting.tolerance, CREDIBLE) * (outcome?.time ?? 0)) continue;
    throw disagreement(doubt, outcome, rival);
  }
  return error;
}

function hasSafeRival({ isSlight, rivals }: Doubt, { problem }: Question): boolean {
  return !isSlight && rivals().some((rival) => isSafe(rival, problem));
}

function disagreement(doubt: Doubt, main?: Outcome, rival?: Outcome): NoAnswerError {
  return hangsOn(doubt, `Read in one way the wave ${told(main)}, and in another it ${told(rival)}.`);
}

function bothBreak(one: Outcome, other: Outcome): boolean {
  return one.status === 'broke' && other.status === 'broke';
}

/** Whether both survive, and agree to within this fraction on how far from breaking they end. */
function bothSurvive(one: Outcome, other: Outcome, share: number): boolean {
  const survive = one.status === 'survived' && other.status === 'survived';
  return survive && Math.abs(one.leastA - other.leastA) <= share * one.leastA;
}

function told(outcome?: Outcome): string {
  if (outcome?.status === 'broke') return `breaks near t = ${rounded(outcome.time, 4)}`;
  if (outcome?.status === 'lost') return `cannot be followed beyond t = ${rounded(outcome.time, 4)}`;
  return outcome
    ? `survives with characteristics compressed by ${rounded(outcome.leastA ** -2, 2)}`
    : 'survives';
}

function unsettled({ doubts, kinks }: InterpretedData, time: number): NoAnswerError {
  const evidence =
    time > 0
      ? `Ever finer runs do not settle whether the wave breaks near t = ${rounded(time, 4)}. An earlier endTime may be answered.`
      : 'The data needs more characteristics than can be afforded. A shorter period or smoother data needs fewer.';
  const doubt = doubts.find(({ isSlight }) => !isSlight);
  if (doubt) return hangsOn(doubt, evidence);
  return new NoAnswerError(evidence + seamAdvice(kinks));
}
