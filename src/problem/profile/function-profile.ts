import { greatest, total } from '#arrays';
import { type Kink, type Piece, type Profile, sizeOf } from '#characteristics/profile';
import { NoAnswerError } from '#errors';
import { derivative, integral, sumAt } from '#spectral/chebyshev';
import { rounded } from '#text/wording';
import type { Domain } from '../stated-domain.js';
import { Cutter, type Fit, type Obstacle } from './smooth-pieces.js';

export interface FunctionProfile extends Profile {
  readonly mean: number;
  /** The error allowed in the polynomials, as a fraction of max|u|. */
  readonly accuracy: number;
  /** A generous bound on the error of the slope, as a fraction of the greatest slope. */
  readonly slopeDoubt: number;
  /** Where that doubt is greatest. */
  readonly roughest: number;
}

/** Tried in turn. The looser ones are for formulas that lose digits, as acos(cos(x)) loses half at its kinks. */
const ACCURACIES = [4e-15, 1e-13, 1e-11, 1e-9, 1e-8];
/** A fit whose `slopeDoubt` is below this is accepted without trying the other accuracies. */
const SURE = 1e-7;

/** Fits f, a function of x − origin, by piecewise polynomials and finds its kinks. `finest` limits the accuracy. */
export function functionProfile(
  f: (x: number) => number,
  domain: Domain,
  finest: number = 0,
  landmarks: readonly number[] = [],
): FunctionProfile {
  const cutter = new Cutter(f, domain.length, domain.origin, landmarks);
  let best: FunctionProfile | undefined;
  let obstacle: Obstacle | undefined;
  for (const accuracy of [...(finest > 0 ? [finest] : []), ...ACCURACIES.filter((next) => next > finest)]) {
    const fits = cutter.cut(accuracy);
    if (!Array.isArray(fits)) obstacle = fits;
    else {
      const profile = assembled(fits, cutter, accuracy);
      if (!best || profile.slopeDoubt < best.slopeDoubt / 10) best = profile;
      if (best.slopeDoubt <= SURE) break;
    }
  }
  if (best) return best;
  const { x, cause } = obstacle as Obstacle;
  throw new NoAnswerError(
    cause === 'too fine'
      ? 'The initial data has features finer than can be sampled: thousands of polynomials do not follow it. ' +
          'Its slope decides when it breaks, so take the finest waves out of the expression, or shorten the period.'
      : `The initial data cannot be followed near x = ${rounded(domain.origin + x)}: its slope is unbounded there, or the ` +
          'expression loses most of its digits. Round the point off, as sqrt(x^2 + 0.01) does for abs(x).',
  );
}

function assembled(fits: readonly Fit[], cutter: Cutter, accuracy: number): FunctionProfile {
  const length = fits[fits.length - 1].to;
  const joints = fits.map((right, j) => {
    const left = fits[(j + fits.length - 1) % fits.length];
    const reach = Math.min(left.to - left.from, right.to - right.from) / 4;
    const kink = kinkBetween(left, right, reach);
    const isSmooth =
      kink.jump === 0 && kink.slopeJump === 0 && cutter.isSmoothAround(right.from, reach, 4 * accuracy);
    return isSmooth ? undefined : kink;
  });
  const cuts = [...fits.map(({ from }, j) => joints[j]?.x ?? from), length];
  const pieces = fits.map((fit, j) => ({ ...pieceOf(fit), from: cuts[j], to: cuts[j + 1] }));
  const profile = { length, pieces, kinks: joints.filter((kink) => kink !== undefined) };
  const areas = fits.map(
    ({ from, to, coefficients }) => ((to - from) / 2) * sumAt(integral(coefficients), 1),
  );
  const slopeErrors = fits.map((fit) => doubtOf(fit, 1));
  const slopeError = greatest(slopeErrors);
  return {
    ...profile,
    mean: total(areas) / length,
    accuracy,
    roughest: fits[slopeErrors.indexOf(slopeError)].from,
    slopeDoubt: slopeError && slopeError / Math.max(sizeOf(profile, 'slope'), sizeOf(profile, 'u')),
  };
}

function kinkBetween(left: Fit, right: Fit, reach: number): Kink {
  const [before, after] = [left, right].map(derivativesOf);
  const gap = (order: number): number => {
    const value = after[order](right.from) - before[order](left.to);
    return Math.abs(value) > 4 * (doubtOf(left, order) + doubtOf(right, order)) ? value : 0;
  };
  const [jump, slopeJump, curvatureJump] = [0, 1, 2].map(gap);
  // Where only uₓₓ jumps, the left fit overshoots by the root of its error. The kink is where the slopes meet.
  const overshoot = (after[1](right.from) - before[1](left.to)) / curvatureJump;
  const isOvershoot =
    right.from > 0 &&
    jump === 0 &&
    Math.abs(overshoot) < reach / 1000 &&
    Math.abs(curvatureJump) * overshoot ** 2 <= 4 * left.error;
  return isOvershoot ? { x: right.from - overshoot, jump, slopeJump: 0 } : { x: right.from, jump, slopeJump };
}

/**
 * A bound on the error in a derivative. By Markov's inequality each one multiplies it by at most n² over half the
 * width.
 */
function doubtOf({ from, to, coefficients, error }: Fit, order: number): number {
  return error * ((2 * coefficients.length ** 2) / (to - from)) ** order;
}

/** u, uₓ and uₓₓ */
function derivativesOf({ from, to, coefficients }: Fit): ((x: number) => number)[] {
  const half = (to - from) / 2;
  const first = derivative(coefficients).map((c) => c / half);
  const second = derivative(first).map((c) => c / half);
  return [coefficients, first, second].map((c) => (x: number) => sumAt(c, (x - from) / half - 1));
}

function pieceOf(fit: Fit): Omit<Piece, 'from' | 'to'> {
  const [u, slope, curvature] = derivativesOf(fit);
  const hidden = doubtOf(fit, 0) + doubtOf(fit, 2) / 16;
  const momentum = (x: number): number => {
    const m = u(x) - curvature(x);
    return Math.abs(m) > hidden ? m : 0;
  };
  return { u, slope, momentum };
}
