import { type Field, wavenumber, zeroField } from '#spectral';

/**
 * F_N from the original equation by summing over pairs of modes, with no grid and no transform:
 * (1 + κₖ²) F̂ₖ = −i Σ_{m+n=k} ûₘûₙ (3κₙ + 2κₘκₙ² + κₙ³).
 */
export function driftByConvolution(u: Field): Field {
  const { modes: N, coefficients: c } = u;
  const real = (k: number): number => (k === 0 ? c[0] : c[2 * Math.abs(k)] / 2);
  const imaginary = (k: number): number => (-Math.sign(k) * c[2 * Math.abs(k) + 1]) / 2;
  const μ = wavenumber(u, 1);
  const drift = zeroField(u);
  for (let k = 1; k <= N; k++) {
    let sumReal = 0;
    let sumImaginary = 0;
    for (let m = k - N; m <= N; m++) {
      const n = k - m;
      const symbol = 3 * μ * n + μ ** 3 * (2 * m * n * n + n * n * n);
      sumReal += symbol * (real(m) * real(n) - imaginary(m) * imaginary(n));
      sumImaginary += symbol * (real(m) * imaginary(n) + imaginary(m) * real(n));
    }
    const helmholtz = 1 + (μ * k) ** 2;
    drift.coefficients.set([(2 * sumImaginary) / helmholtz, (2 * sumReal) / helmholtz], 2 * k);
  }
  return drift;
}
