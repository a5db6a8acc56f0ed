import { range, total } from '#arrays';
import type { Scheme } from '#galerkin';
import { dx, type Field, maxNorm, powerOfTwoAtLeast, wavenumber } from '#spectral';

/** How finely the equation is solved on evenly spaced labels. */
export interface Resolution {
  readonly labels: number;
  /** A step is at most this fraction of the time over which the state changes, and ends at the next kick. */
  readonly stride: number;
}

/** The kernel e^−|x| has to be resolved as well as the data. */
const LABELS_PER_UNIT_LENGTH = 3;

/** A first guess for a relative error of about `tolerance`: two labels to the shortest wave that matters. */
export function resolutionFor({ initial, sigma, dt }: Scheme, tolerance: number): Resolution {
  const { length } = initial;
  const ofNoise = sigma.map((σ, m) => {
    const κ = wavenumber(initial, m + 1);
    return (Math.abs(σ) * κ * Math.sqrt((2 * dt) / length)) / (1 + κ * κ);
  });
  const negligible = tolerance * Math.max(maxNorm(dx(initial)), total(ofNoise));
  const modes = Math.max(modesAbove(slopeSpectrum(initial), negligible), modesAbove(ofNoise, negligible));
  return {
    labels: powerOfTwoAtLeast(Math.max(64, 2 * modes + 1, LABELS_PER_UNIT_LENGTH * length)),
    stride: strideFor(tolerance),
  };
}

/** The method is of order 4. */
export function strideFor(tolerance: number): number {
  return Math.min(0.25, 3 * tolerance ** (1 / 4));
}

/** Twice the labels and half the stride. */
export function refined({ labels, stride }: Resolution): Resolution {
  return { labels: 2 * labels, stride: stride / 2 };
}

/** The amplitude of each mode of uₓ, from mode 1. */
export function slopeSpectrum(u: Field): number[] {
  const c = u.coefficients;
  return range(u.modes).map((m) => wavenumber(u, m + 1) * Math.hypot(c[2 * m + 2], c[2 * m + 3]));
}

/** How many modes have to be kept for the rest to add up to `negligible` at most. */
export function modesAbove(amplitudes: readonly number[], negligible: number): number {
  let tail = 0;
  for (let modes = amplitudes.length; modes > 0; modes--) {
    tail += amplitudes[modes - 1];
    if (tail > negligible) return modes;
  }
  return 0;
}
