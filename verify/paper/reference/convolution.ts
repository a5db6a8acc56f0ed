import { type Field, wavenumber, zeroField } from '#spectral';

/**
 * The equation is written out a second time here, on purpose. The solver and equation.ts both use the nonlocal form
 * and transforms, so they could share a mistake. This F_N sums the original equation over pairs of modes instead:
 * (1 + κₖ²) F̂ₖ = −i Σ_{m+n=k} ûₘûₙ (3κₙ + 2κₘκₙ² + κₙ³).
 */
export function driftByConvolution(u: Field): Field {
  const { modes: N, coefficients: c } = u;
  // ûₖ stands at N + k.
  const [real, imaginary] = [new Float64Array(2 * N + 1), new Float64Array(2 * N + 1)];
  real[N] = c[0];
  for (let k = 1; k <= N; k++) {
    real[N + k] = real[N - k] = c[2 * k] / 2;
    imaginary[N + k] = -(imaginary[N - k] = c[2 * k + 1] / 2);
  }
  const μ = wavenumber(u, 1);
  const μCubed = μ ** 3;
  const drift = zeroField(u);
  for (let k = 1; k <= N; k++) {
    let sumReal = 0;
    let sumImaginary = 0;
    for (let m = k - N; m <= N; m++) {
      const n = k - m;
      const symbol = 3 * μ * n + μCubed * (2 * m * n * n + n * n * n);
      sumReal += symbol * (real[N + m] * real[N + n] - imaginary[N + m] * imaginary[N + n]);
      sumImaginary += symbol * (real[N + m] * imaginary[N + n] + imaginary[N + m] * real[N + n]);
    }
    const helmholtz = 1 + (μ * k) ** 2;
    drift.coefficients[2 * k] = (2 * sumImaginary) / helmholtz;
    drift.coefficients[2 * k + 1] = (2 * sumReal) / helmholtz;
  }
  return drift;
}
