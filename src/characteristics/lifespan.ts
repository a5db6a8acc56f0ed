import { total } from '#arrays';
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
  const amplitude = h1Norm(u) / Math.sqrt(2 * Math.tanh(u.length / 2));
  return Math.log1p((amplitude * -Math.expm1(-u.length)) / mass) / amplitude;
}
