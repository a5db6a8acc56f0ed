// Initial data can leave things open, such as the digits that samples lost to rounding. Each way to fill them in is an
// interpretation. If two interpretations give different answers, `breaking` gives none.
import { certainLifespan, isNoisy, lifespanOfProfile } from '#characteristics';
import { bridged, type Kink, pointsOf, type Profile, profileOfField, sizeOf } from '#characteristics/profile';
import { InputError, NoAnswerError } from '#errors';
import type { Problem } from '#problem/problem';
import {
  expressionProfile,
  type ExpressionSource,
  formulaOfSource,
  type InitialOf,
  profileOf,
} from '#problem/profile/initial-source';
import type { Domain } from '#problem/stated-domain';
import type { Field } from '#spectral';
import { rounded } from '#text/wording';
import { readSamples } from './sample-interpretations.js';

export interface Interpretation {
  readonly profile: Profile;
  /** A time before which it cannot break without noise. */
  readonly lifespan: () => number;
}

/** Something that the data leaves open. */
export interface Doubt {
  /** It completes the sentence "The answer hangs on …". */
  readonly cause: string;
  readonly advice: string;
  /** Whether it is too slight to matter, unless the flow magnifies errors. */
  readonly isSlight: boolean;
  /** Other interpretations that are as good as the main one. */
  readonly rivals: () => readonly Interpretation[];
}

/** The main interpretation, with what is in doubt about it. */
export interface InterpretedData extends Interpretation {
  /** The most serious comes first. */
  readonly doubts: readonly Doubt[];
  /** The kinks of the data as given, before any jump was smoothed. */
  readonly kinks: readonly Kink[];
}

/** Above these fractions of max|u| a jump is part of the data, not the tail of a pulse or a constant typed short. */
const GREATEST_JUMP = { atEnds: 1e-3, inside: 1e-6 };
/** A pulse below this fraction of max|u| at both ends was hardly meant to have a kink there. */
const TAIL = 1e-3;
/** A jump is spread over the first of these fractions of the period, and over the others for comparison. */
const BRIDGES = [1 / 64, 1 / 16, 1 / 2048];
/** A slope with more relative doubt than this is taken to be unbounded. */
const GREATEST_DOUBT = 0.1;
/** A doubt of the slope that is below this fraction of the tolerance is slight. */
const SLIGHT = 1e-3;

const known = new WeakMap<InitialOf, InterpretedData>();

/** It throws a `NoAnswerError` for data that no interpretation could answer for. */
export function interpret(problem: InitialOf, tolerance: number): InterpretedData {
  const data = known.get(problem) ?? read(problem, tolerance);
  known.set(problem, data);
  return data;
}

function read(problem: InitialOf, tolerance: number): InterpretedData {
  const { initial, origin, source = { series: initial } } = problem;
  const { length } = initial;
  if ('expression' in source) return readExpression(source, { length, origin }, tolerance);
  if ('samples' in source) {
    const { field, rivals, slopeDoubt, ...words } = readSamples(source, length);
    const doubt = {
      ...words,
      isSlight: slopeDoubt < SLIGHT * tolerance,
      rivals: once(() => rivals.map(ofField)),
    };
    return { ...ofField(field), kinks: [], doubts: rivals.length > 0 ? [doubt] : [] };
  }
  const profile = profileOf(problem);
  const lifespan = once(() =>
    'series' in source ? certainLifespan(source.series) : lifespanOfProfile(profile),
  );
  return { profile, lifespan, kinks: profile.kinks, doubts: [] };
}

function readExpression(source: ExpressionSource, domain: Domain, tolerance: number): InterpretedData {
  const profile = expressionProfile(source, domain);
  const { kinks, accuracy, slopeDoubt, roughest } = profile;
  const closed = (data: Profile, share = BRIDGES[0]): Interpretation =>
    ofProfile(bridged(data, share * domain.length));
  const ofDigits: Doubt = {
    cause: `the last digits of the expression, whose slope is least sure near x = ${rounded(domain.origin + roughest)}`,
    advice: `If the slope or the curvature is unbounded there, round the point off, as sqrt(x^2 + 0.01) does for abs(x).${seamAdvice(kinks)}`,
    isSlight: slopeDoubt < SLIGHT * tolerance,
    rivals: once(() => [closed(expressionProfile(source, domain, 100 * accuracy))]),
  };
  if (slopeDoubt > GREATEST_DOUBT) throw hangsOn(ofDigits, 'The slope there seems to be unbounded.');

  const [worst] = kinks
    .filter(({ jump }) => jump !== 0)
    .map((kink) => ({
      ...kink,
      excess: Math.abs(kink.jump) / GREATEST_JUMP[kink.x === 0 ? 'atEnds' : 'inside'],
    }))
    .sort((p, q) => q.excess - p.excess);
  if (!worst) return { ...closed(profile), kinks, doubts: [ofDigits] };
  const size = sizeOf(profile, 'u');
  const isSeam = worst.x === 0 && !source.periodize;
  const ofJump: Doubt = {
    cause: `a jump of ${rounded(Math.abs(worst.jump), 2)} in the initial data, ${isSeam ? 'between the ends of the period' : `at x = ${rounded(domain.origin + worst.x)}`}`,
    advice: isSeam
      ? 'Make the data periodic. For pulses, "periodize": true inside "initial" does so.'
      : 'Make the data continuous. Kinks may stay.',
    isSlight: false,
    rivals: once(() => [
      ...(isSeam
        ? asPulse(source, domain, Math.max(10 * Math.abs(worst.jump), TAIL * size)).map((data) =>
            closed(data),
          )
        : []),
      ...BRIDGES.slice(1).map((share) => closed(profile, share)),
    ]),
  };
  if (worst.excess > size)
    throw hangsOn(ofJump, 'A jump has infinite energy, and the time depends on how it is smoothed.');
  return { ...closed(profile), kinks, doubts: [ofJump, ofDigits] };
}

/** The expression summed over its periodic images, if that changes it by no more than two such tails. */
function asPulse(source: ExpressionSource, domain: Domain, tail: number): Profile[] {
  const u = formulaOfSource(source, domain, 'The initial data');
  try {
    const summed = formulaOfSource({ ...source, periodize: true }, domain, 'The initial data');
    const isClose = pointsOf({ from: domain.origin, to: domain.origin + domain.length }, 256).every(
      (x) => Math.abs(summed(x) - u(x)) <= 2 * tail,
    );
    return isClose ? [expressionProfile({ ...source, periodize: true }, domain)] : [];
  } catch (error) {
    // It does not die away, or has no value outside the period.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Whether it is certain, without a run, to survive. */
export function isSafe({ lifespan }: Interpretation, problem: Pick<Problem, 'sigma' | 'endTime'>): boolean {
  return !isNoisy(problem) && lifespan() > problem.endTime;
}

/** A sentence to append to a message, with a space before it, or nothing. */
export function seamAdvice(kinks: readonly Kink[]): string {
  return kinks.some(({ x, slopeJump }) => x === 0 && slopeJump !== 0)
    ? ' The data has a kink between the ends of the period. If it is the tail of a pulse, add "periodize": true inside "initial".'
    : '';
}

export function hangsOn({ cause, advice }: Doubt, evidence: string): NoAnswerError {
  return new NoAnswerError(`The answer hangs on ${cause}. ${evidence} ${advice}`);
}

function ofProfile(profile: Profile): Interpretation {
  return { profile, lifespan: once(() => lifespanOfProfile(profile)) };
}

function ofField(field: Field): Interpretation {
  return { profile: profileOfField(field), lifespan: once(() => certainLifespan(field)) };
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
