import { total } from '#arrays';
import { minimumAmong } from '#numerics/minimum';
import {
  dx,
  type Field,
  h1Norm,
  maxNorm,
  minus,
  powerOfTwoAtLeast,
  valuesOnGrid,
  wavenumber,
} from '#spectral';
import { minimumOf } from './between-labels.js';
import { type Piece, pointsOf, type Profile } from './profile.js';

/**
 * A time before which the wave cannot break without noise: infinite if the momentum m = u − uₓₓ has one sign, to
 * round-off. Such waves draw their characteristics together exponentially, so that no run could follow them for long.
 *
 * The flow keeps m (∂q/∂ξ)², so the mass M of the negative part of m grows no faster than M′ = −M min uₓ. And u + uₓ
 * is m under a kernel between 0 and κ = 1/(1 − e^−L), so −uₓ ≤ max|u| + κM. The positive part is its mirror image.
 */
export function certainLifespan(u: Field): number {
  const m = valuesOnGrid(minus(u, dx(dx(u))), powerOfTwoAtLeast(Math.max(1024, 16 * u.modes)));
  // ∫m = ∫u, so the lighter part is the one whose sign is not that of the mean.
  const oriented = u.coefficients[0] < 0 ? m.map((value) => -value) : m;
  const depth = -minimumOf(oriented).value;
  if (depth <= 16 * Number.EPSILON * maxNorm(u) * (1 + wavenumber(u, u.modes) ** 2)) return Infinity;

  // Twice the sum, and the deepest point, cover what lies between the points of the grid.
  const mass = (2 * (depth + total(oriented.map((value) => Math.max(-value, 0)))) * u.length) / m.length;
  return lifespanOf(mass, h1Norm(u), u.length);
}

/** The same for continuous data with kinks. Each is a point mass of m, of minus the jump of the slope. */
export function lifespanOfProfile({ length, pieces, kinks }: Profile): number {
  const masses = [1, -1].map((sign) => {
    const inKinks = kinks.map(({ slopeJump }) => Math.max(0, sign * slopeJump));
    const inPieces = pieces.map((piece) => {
      const depth = -minimumAmong((x) => sign * piece.momentum(x), pointsOf(piece, POINTS)).value;
      if (!(depth > 0)) return 0;
      const atDeepest = (depth * (piece.to - piece.from)) / POINTS;
      return 2 * (atDeepest + integralOver(piece, (x) => Math.max(0, -sign * piece.momentum(x))));
    });
    return total([...inKinks, ...inPieces]);
  });
  if (Math.min(...masses) === 0) return Infinity;
  const energy = total(
    pieces.map((piece) => integralOver(piece, (x) => piece.u(x) ** 2 + piece.slope(x) ** 2)),
  );
  return lifespanOf(Math.min(...masses), Math.sqrt(energy), length);
}

const POINTS = 96;

/** An overestimate for a positive f, since both ends are given a full weight. */
function integralOver(piece: Piece, f: (x: number) => number): number {
  return (total(pointsOf(piece, POINTS).map(f)) * (piece.to - piece.from)) / POINTS;
}

function lifespanOf(mass: number, norm: number, length: number): number {
  const amplitude = norm / Math.sqrt(2 * Math.tanh(length / 2));
  return Math.log1p((amplitude * -Math.expm1(-length)) / mass) / amplitude;
}
