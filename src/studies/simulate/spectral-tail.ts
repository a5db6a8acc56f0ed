import { weightedDot } from '#arrays';
import { type Field, sobolevWeights, type Space } from '#spectral';

/** A state counts as resolved while `tailShare` is at most this. At this value a steepening wave's least slope is 1% to 2% off. */
export const RESOLVED_TAIL = 1e-3;

const LONG_WAVES = 8;

/** The share of |u − mean|² in H¹ that lies in the top third of the modes; 0 for a constant. */
export function tailShare(u: Field): number {
  return tailShareIn(u)(u.coefficients);
}

/** `tailShare` for many states of one space. */
export function tailShareIn(space: Space): (coefficients: Float64Array) => number {
  const weights = sobolevWeights(space, 1).fill(0, 0, 2);
  const tailWeights = weights.slice().fill(0, 0, tailStart(space));
  return (u) => {
    const whole = weightedDot(weights, u, u);
    return whole === 0 ? 0 : weightedDot(tailWeights, u, u) / whole;
  };
}

/** Whether `tailShare` exceeds `RESOLVED_TAIL`. It is asked at every step, and mostly reads only the tail and a few long waves. */
export function unresolvedIn(space: Space): (coefficients: Float64Array) => boolean {
  const weights = sobolevWeights(space, 1);
  const share = tailShareIn(space);
  const energy = (u: Float64Array, from: number, to: number): number => {
    let sum = 0;
    for (let j = from; j < to; j++) sum += weights[j] * u[j] * u[j];
    return sum;
  };
  const [longWavesEnd, tailFrom] = [Math.min(weights.length, 2 * LONG_WAVES + 2), tailStart(space)];
  // The long waves hold no more than the whole, so a tail that is small beside them settles it.
  return (u) =>
    energy(u, tailFrom, u.length) > (RESOLVED_TAIL / 2) * energy(u, 2, longWavesEnd) &&
    share(u) > RESOLVED_TAIL;
}

function tailStart({ modes }: Space): number {
  return 2 * Math.floor((2 * modes) / 3) + 2;
}
