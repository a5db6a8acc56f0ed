// The initial states of Section 4, on the torus of length 2π.
import { range } from '#arrays';
import { type Field, fromSeries, interpolate, project, withModes } from '#spectral';

export const PAPER_LENGTH = 2 * Math.PI;

/** Where the pulse ½ sech(6(x − π/2)) is steepest on its falling side: its slope there is −3/2. */
export const PULSE_STEEPEST = Math.PI / 2 + Math.asinh(1) / 6;

/** 0.4 sin x + 0.2 sin 2x − 0.1 sin 3x */
export function trigonometricProfile(modes: number): Field {
  return withModes(fromSeries(PAPER_LENGTH, { sin: [0.4, 0.2, -0.1] }), modes);
}

/** ½ sech(6(x − π/2)) */
export function pulseAt(x: number): number {
  return 0.5 / Math.cosh(6 * (x - Math.PI / 2));
}

/** The pulse as the paper takes it: sampled on 2N + 1 points, less its mean. It jumps at x = 0. */
export function sampledPulse(modes: number): Field {
  const points = 2 * modes + 1;
  const values = range(points).map((j) => pulseAt((PAPER_LENGTH * j) / points));
  return project(interpolate(PAPER_LENGTH, values), modes);
}

/** P_N of the pulse summed over its periodic images. By Poisson's formula mode k has the size sech(πk/12)/12. */
export function periodicPulse(modes: number): Field {
  const sizes = range(modes).map((index) => 1 / Math.cosh((Math.PI * (index + 1)) / 12) / 12);
  return fromSeries(PAPER_LENGTH, {
    cos: sizes.map((size, index) => size * [0, -1, 0, 1][index % 4]),
    sin: sizes.map((size, index) => size * [1, 0, -1, 0][index % 4]),
  });
}
