// Without noise a multipeakon stays one, so its peaks are all the labels that it needs. That matters for long runs:
// labels just ahead of a peak are unstable, and would turn round-off into breaking.
import { least, range } from '#arrays';
import type { Labels } from '../labels.js';
import { peakonProfile } from '../peakons.js';
import type { Pressure, PressureRule } from '../pressure.js';
import { pieceAt, pointsOf, type Profile } from '../profile.js';
import { sweep } from '../sweep.js';
import type { FirstLabels, Layout, Least } from './layout.js';

/** It returns nothing unless the data is a multipeakon, that is, u = uₓₓ between its kinks. */
export function peakLabels(profile: Profile): FirstLabels | undefined {
  const { length, pieces, kinks } = profile;
  const ξ = kinks.filter(({ slopeJump }) => slopeJump !== 0).map(({ x }) => x);
  if (ξ.length === 0 || pieces.some((piece) => pointsOf(piece).some((x) => piece.momentum(x) !== 0)))
    return undefined;
  const U = ξ.map((x) => pieceAt(profile, x).u(x));
  const a = ξ.map((x, j) => Math.sqrt((ξ[j + 1] ?? ξ[0] + length) - x));
  const b = a.map((root, j) => (U[(j + 1) % U.length] - U[j]) / root);
  const start = { plan: Float64Array.from(ξ), values: Float64Array.from([ξ, U, a, b].flat()) };
  return { start, layoutOf: (plan) => new Peaks(plan) };
}

/** From peak j to the next, x grows by a² and u by ab. As with labels, these stay smooth through a collision. */
class Peaks implements Layout {
  /** The plan is where the peaks start. */
  constructor(readonly plan: Float64Array) {}

  readonly quadrature = (): PressureRule => peakPressure;

  mayHaveBroken({ a }: Labels): boolean {
    return least(a) <= 0;
  }

  leastA({ y, a }: Labels): Least {
    const j = Math.max(0, a.indexOf(least(a)));
    return { value: a[j], label: this.plan[j], position: y[j] };
  }

  leastSlope(labels: Labels): number {
    const { pieces } = waveOf(labels);
    return least(pieces.flatMap((piece) => pointsOf(piece).map(piece.slope)));
  }

  positionOf({ y }: Labels, ξ: number): number | undefined {
    const j = this.plan.indexOf(ξ);
    return j < 0 ? undefined : y[j];
  }

  outline(labels: Labels): [number, number][] {
    const points = Math.ceil(1024 / labels.count);
    return waveOf(labels).pieces.flatMap((piece) =>
      pointsOf(piece, points).map((x): [number, number] => [labels.y[0] + x, piece.u(x)]),
    );
  }
}

/** With x measured from the first peak. A gap that has closed is kept very slightly open. */
function waveOf({ length, count, U, a }: Labels): Profile {
  let position = 0;
  const peakons = range(count).map((j) => {
    const peakon = { position, height: U[j] };
    position += Math.max(a[j] * a[j], 1e-12 * length);
    return peakon;
  });
  return peakonProfile(position, peakons);
}

/**
 * Pₓ at each peak, exactly. Since a and b belong to the gap after the peak, P is the value over that gap for which
 * b′ = (U² − P)a is exact. It tends to the pressure at the peak as the gap closes.
 */
function peakPressure({ length, count, U, a, b }: Labels): Pressure {
  const gaps = range(count).map((j) => gapOf((U[j] + U[(j + 1) % count]) / 2, a[j], b[j]));
  const fall = U.map((_, j) => gaps[j].fall);
  const [left, right] = [1, -1].map((sign) => U.map((_, j) => gaps[j].even + sign * gaps[j].odd));
  sweep(length, fall, left, right);
  const atPeak = (j: number): number => (left[j % count] + right[j % count]) / 2;
  return {
    P: U.map((u, j) => u * u - gaps[j].own + (gaps[j].exposure * (atPeak(j) + atPeak(j + 1))) / 2),
    Px: U.map((_, j) => (right[j] - left[j]) / 2),
  };
}

/**
 * The integrals over a gap, where u is a sum of cosh and sinh. It adds `even` ± `odd` to the sweep that leaves it to
 * the right or left, and b′ = (`own` − `exposure` P̄) a with the mean P̄ of the pressure at its ends.
 */
function gapOf(
  meanU: number,
  a: number,
  b: number,
): Record<'fall' | 'even' | 'odd' | 'own' | 'exposure', number> {
  const h = (a * a) / 2;
  const t = Math.tanh(h);
  const fall = Math.exp(-2 * h);
  // (h coth h − 1)/h, by its series where the difference cancels.
  const langevin =
    h < 0.05 ? h * (1 / 3 - h * h * (1 / 45 - h * h * (2 / 945 - (h * h) / 4725))) : 1 / t - 1 / h;
  const hCoth = 1 + h * langevin;
  const level = meanU * meanU * (2 - t * t);
  return {
    fall,
    even: ((1 + fall) / 2) * (level * t + (b * b * hCoth) / 2),
    odd: ((1 + fall) / 2) * meanU * a * b * t * t,
    own: level / (2 * hCoth) + (b * b * langevin) / 4,
    exposure: 1 / hCoth,
  };
}
