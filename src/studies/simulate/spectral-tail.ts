import { weightedDot } from '#arrays';
import { type Field, sobolevWeights, type Space } from '#spectral';

/** A state counts as resolved while `tailShare` is at most this. At this value a steepening wave's least slope is 1% to 2% off. */
export const RESOLVED_TAIL = 1e-3;

/** The share of |u − mean|² in H¹ that lies in the top third of the modes; 0 for a constant. */
export function tailShare(u: Field): number {
  return tailShareIn(u)(u.coefficients);
}

/** `tailShare` for many states of one space. */
export function tailShareIn(space: Space): (coefficients: Float64Array) => number {
  const weights = sobolevWeights(space, 1).fill(0, 0, 2);
  const tailWeights = weights.slice().fill(0, 0, 2 * Math.floor((2 * space.modes) / 3) + 2);
  return (u) => {
    const whole = weightedDot(weights, u, u);
    return whole === 0 ? 0 : weightedDot(tailWeights, u, u) / whole;
  };
}
