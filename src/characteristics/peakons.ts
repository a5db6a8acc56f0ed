// The periodic multipeakon: between two peaks u = uₓₓ, so the heights at the peaks say everything.
import { type Field, wavenumber, zeroField } from '#spectral';
import type { Piece, Profile } from './profile.js';

export interface Peakon {
  /** From the origin, in [0, length). */
  readonly position: number;
  readonly height: number;
}

/** From peaks in the order of their positions. */
export function peakonProfile(length: number, peakons: readonly Peakon[]): Profile {
  const moved = ({ position, height }: Peakon, by: number): Peakon => ({ position: position + by, height });
  const peaks = [moved(peakons[peakons.length - 1], -length), ...peakons, moved(peakons[0], length)];
  const gaps = peaks.slice(1).map((right, j) => between(peaks[j], right));
  const kinks = peakons.map(({ position: x }, j) => {
    const [before, after] = [gaps[j].slope(x), gaps[j + 1].slope(x)];
    const isRoundOff = Math.abs(after - before) <= 16 * Number.EPSILON * Math.abs(after + before);
    return { x, jump: 0, slopeJump: isRoundOff ? 0 : after - before };
  });
  const pieces = gaps
    .map((gap) => ({ ...gap, from: Math.max(gap.from, 0), to: Math.min(gap.to, length) }))
    .filter(({ from, to }) => from < to);
  return { length, pieces, kinks };
}

function between(left: Peakon, right: Peakon): Piece {
  const [from, to] = [left.position, right.position];
  // sinh(s)/sinh(d) and cosh(s)/sinh(d), written so that they cannot overflow.
  const scale = (s: number): number => Math.exp(s - (to - from)) / -Math.expm1(-2 * (to - from));
  const sinh = (s: number): number => scale(s) * -Math.expm1(-2 * s);
  const cosh = (s: number): number => scale(s) * (1 + Math.exp(-2 * s));
  return {
    from,
    to,
    u: (x) => left.height * sinh(to - x) + right.height * sinh(x - from),
    slope: (x) => right.height * cosh(x - from) - left.height * cosh(to - x),
    momentum: () => 0,
  };
}

/** Its Fourier series, exactly: u − uₓₓ is a point mass at each peak. */
export function peakonField(length: number, peakons: readonly Peakon[], modes: number): Field {
  const field = zeroField({ length, modes });
  for (const { x, slopeJump } of peakonProfile(length, peakons).kinks) {
    field.coefficients[0] -= slopeJump / length;
    for (let k = 1; k <= modes; k++) {
      const κ = wavenumber(field, k);
      const amplitude = (-2 * slopeJump) / (length * (1 + κ * κ));
      field.coefficients[2 * k] += amplitude * Math.cos(κ * x);
      field.coefficients[2 * k + 1] += amplitude * Math.sin(κ * x);
    }
  }
  return field;
}
