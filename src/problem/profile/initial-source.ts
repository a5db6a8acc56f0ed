// The initial data itself, of which a problem's `initial` is only the first N modes.
import { type Peakon, peakonField, peakonProfile } from '#characteristics/peakons';
import { type Profile, profileOfField, raised } from '#characteristics/profile';
import { type Field, interpolate, meanOf, project } from '#spectral';
import { functionOfX, type Place, refusalAt } from '#text/expressions/expression';
import { landmarksOf } from '#text/expressions/landmarks';
import type { Problem } from '../problem.js';
import type { Domain } from '../stated-domain.js';
import { type FunctionProfile, functionProfile } from './function-profile.js';
import { MOST_IMAGES, periodized } from './periodize.js';

export interface ExpressionSource {
  readonly expression: string;
  readonly periodize: boolean;
  readonly removeMean: boolean;
}

export interface PeakonSource {
  /** In the order of their positions. */
  readonly peakons: readonly Peakon[];
  readonly removeMean: boolean;
}

export interface SampleSource {
  /** On a uniform grid from the origin, without the repeated end point. */
  readonly samples: Float64Array;
  /** u(origin + length) − u(origin), or 0 if the samples are periodic as far as can be told. */
  readonly jump: number;
  readonly removeMean: boolean;
}

/** A series that has more than N modes. */
export interface SeriesSource {
  readonly series: Field;
}

/** Plain data, as the user gave it: it holds nothing that was computed from an expression. */
export type InitialSource = ExpressionSource | PeakonSource | SampleSource | SeriesSource;

export type InitialOf = Pick<Problem, 'initial' | 'origin' | 'source'>;

/** u₀, its slope and its kinks. It throws a `NoAnswerError` for an expression that cannot be followed. */
export function profileOf({ initial, origin, source = { series: initial } }: InitialOf): Profile {
  const { length } = initial;
  if ('expression' in source) return expressionProfile(source, { length, origin });
  if ('series' in source) return profileOfField(trimmed(source.series));
  if ('samples' in source) return profileOfField(sampledField(source, length));
  const profile = peakonProfile(length, source.peakons);
  return source.removeMean ? raised(profile, -meanOf(peakonField(length, source.peakons, 0))) : profile;
}

export function expressionProfile(
  source: ExpressionSource,
  domain: Domain,
  finest?: number,
): FunctionProfile {
  const u = formulaOfSource(source, domain, 'The initial data');
  const { length, origin } = domain;
  const landmarks = (source.periodize ? [-1, 0, 1] : [0]).flatMap((image) => {
    const from = origin + image * length;
    return landmarksOf(source.expression, length, from, from + length).map((x) => x - from);
  });
  const profile = functionProfile((x) => u(origin + x), domain, finest, landmarks);
  return source.removeMean ? { ...profile, ...raised(profile, -profile.mean), mean: 0 } : profile;
}

/** The function of x that the expression stands for on one period, with its mean. */
export function formulaOfSource(
  source: ExpressionSource,
  domain: Domain,
  place: Place,
): (x: number) => number {
  const { length, origin } = domain;
  const f = functionOfX(source.expression, length, place);
  if (!source.periodize) return f;
  const reach = MOST_IMAGES * length;
  const u = periodized(f, domain, landmarksOf(source.expression, length, origin - reach, origin + reach));
  if (u) return u;
  throw refusalAt(
    place,
    '"periodize" sums the expression over all periods, and it does not ' +
      'die away fast or smoothly enough for that. It is meant for pulses such as sech(x) or 1/(1 + x^2). Leave it out if the ' +
      'expression is periodic already.',
  );
}

export function sampledField({ samples, removeMean }: SampleSource, length: number): Field {
  const field = interpolate(length, samples);
  return removeMean ? project(field, field.modes) : field;
}

/** The same field without its top modes that are exactly zero. */
export function trimmed(u: Field): Field {
  let { modes } = u;
  while (modes > 0 && u.coefficients[2 * modes] === 0 && u.coefficients[2 * modes + 1] === 0) modes--;
  return { ...u, modes, coefficients: u.coefficients.subarray(0, 2 * modes + 2) };
}
