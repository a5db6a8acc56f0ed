import { range } from '#arrays';
import { type Space, wavenumber } from '#spectral';

/** G_N = P_N ΛΦ, where Φ sends the m-th cosine and sine directions to σₘ √(2/L) cos(μₘx) and σₘ √(2/L) sin(μₘx). */
export interface NoiseOperator {
  /** The highest mode that it moves: the lesser of N and the number of σ's. */
  readonly modes: number;
  /** Writes the coefficients of G_N ΔW, up to `modes`, into `out`. */
  apply(increments: Float64Array, out: Float64Array): void;
}

export function noiseOperator(space: Space, sigma: readonly number[]): NoiseOperator {
  const modes = Math.min(space.modes, sigma.length);
  const gains = Float64Array.from(
    range(modes),
    (m) => (sigma[m] * Math.sqrt(2 / space.length)) / (1 + wavenumber(space, m + 1) ** 2),
  );
  return {
    modes,
    apply(increments, out) {
      for (let j = 0; j < 2 * modes; j++) out[j + 2] = gains[j >> 1] * increments[j];
    },
  };
}

/** The paper's noise: σₘ = ε / (1 + μₘ²) for m = 1 … modes. */
export function paperSigma(length: number, amplitude: number, modes: number = 50): number[] {
  return range(modes).map((m) => amplitude / (1 + wavenumber({ length }, m + 1) ** 2));
}

/** |G_N|² = 2 Σ_{m ≤ N} σₘ² / (1 + μₘ²), the growth rate of E|U|² in H¹. With N = Infinity it is C_Φ. */
export function noiseTrace(space: Space, sigma: readonly number[]): number {
  return sigma
    .slice(0, space.modes)
    .reduce((sum, σ, m) => sum + (2 * σ * σ) / (1 + wavenumber(space, m + 1) ** 2), 0);
}
