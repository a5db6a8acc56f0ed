import { fourierTransform, powerOfTwoAtLeast, type Space, wavenumber } from '#spectral';
import type { Drift } from './drift.js';

/**
 * F_N = −P_N ∂ₓ[(½ + Λ)U² + ½Λ Uₓ²] on fft.js, written independently of the kernel so that each checks the other. One
 * complex transform carries U + i Uₓ/s to the grid and a second carries both squares back. From 3N + 1 points on, no
 * mode of a square is aliased onto the modes up to N.
 */
export function referenceDrift(space: Space): Drift {
  const { modes } = space;
  const points = powerOfTwoAtLeast(3 * modes + 1);
  const transform = fourierTransform(points);
  const spectrum = new Float64Array(2 * points);
  const grid = new Float64Array(2 * points);
  const wavenumbers = Float64Array.from({ length: modes + 1 }, (_, k) => wavenumber(space, k));

  /** s = |Uₓ|/|U|. Packed unscaled, the larger of the two would bury the other in its round-off. */
  function slopeScale(state: Float64Array): number {
    let size = state[0] ** 2;
    let slope = 0;
    for (let k = 1; k <= modes; k++) {
      const power = state[2 * k] ** 2 + state[2 * k + 1] ** 2;
      size += power;
      slope += power * wavenumbers[k] ** 2;
    }
    return Math.sqrt(slope / size) || 1;
  }

  return (state, out) => {
    const scale = slopeScale(state);
    spectrum.fill(0);
    spectrum[0] = state[0];
    for (let k = 1; k <= modes; k++) {
      const slope = wavenumbers[k] / scale;
      const mirror = points - k;
      spectrum[2 * k] = ((1 + slope) * state[2 * k]) / 2;
      spectrum[2 * k + 1] = ((1 + slope) * state[2 * k + 1]) / 2;
      spectrum[2 * mirror] = ((1 - slope) * state[2 * k]) / 2;
      spectrum[2 * mirror + 1] = (-(1 - slope) * state[2 * k + 1]) / 2;
    }
    transform(spectrum, grid);
    for (let j = 0; j < grid.length; j++) grid[j] *= grid[j];
    transform(grid, spectrum);

    out[0] = out[1] = 0;
    for (let k = 1; k <= modes; k++) {
      const κ = wavenumbers[k];
      const Λ = 1 / (1 + κ * κ);
      const ofSquare = (κ * (0.5 + Λ)) / points;
      const ofSlopeSquare = (κ * 0.5 * Λ * scale * scale) / points;
      const at = 2 * k;
      const mirror = 2 * (points - k);
      out[at] =
        ofSquare * (spectrum[at + 1] - spectrum[mirror + 1]) -
        ofSlopeSquare * (spectrum[at] - spectrum[mirror]);
      out[at + 1] =
        ofSquare * (spectrum[at] + spectrum[mirror]) +
        ofSlopeSquare * (spectrum[at + 1] + spectrum[mirror + 1]);
    }
  };
}
