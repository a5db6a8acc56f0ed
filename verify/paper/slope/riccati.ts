// The constants and the comparison solution of Theorem 2.1.
import { noiseTrace } from '#galerkin';
import { type Field, h1 } from '#spectral';

/** The least C₀² with max u² ≤ C₀² |u|² in H¹: the Green kernel at 0, less its mean if u has mean zero. */
export function sharpEmbeddingSquared(length: number, zeroMean: boolean): number {
  return 1 / (2 * Math.tanh(length / 2)) - (zeroMean ? 1 / length : 0);
}

/** C₂(T) = 2C₀²(|u₀|² + C_Φ T), by default with the sharp C₀ for mean zero. */
export function riccatiConstant(
  u0: Field,
  sigma: readonly number[],
  T: number,
  C0Squared: number = sharpEmbeddingSquared(u0.length, true),
): number {
  return 2 * C0Squared * (h1(u0, u0) + noiseTrace({ length: u0.length, modes: Infinity }, sigma) * T);
}

/** The z with z′ = −½z² + ½C₂ and z(0) = y₀, and −∞ from its blow-up on. */
export function comparisonSolution(y0: number, C2: number, t: number): number {
  const c = Math.sqrt(C2);
  // The paper's quotient of exponentials, in a form that neither overflows nor cancels as c → 0.
  const s = c === 0 ? t / 2 : Math.tanh((c * t) / 2) / c;
  return 1 + y0 * s > 0 ? (y0 + C2 * s) / (1 + y0 * s) : -Infinity;
}

/** T₀ = log((c − y₀)/(−y₀ − c))/c with c = √C₂. NaN unless y₀ < −c. */
export function comparisonBlowUp(y0: number, C2: number): number {
  const c = Math.sqrt(C2);
  if (!(y0 < -c)) return NaN;
  return c === 0 ? -2 / y0 : Math.log1p((2 * c) / (-y0 - c)) / c;
}
