// The equation along characteristics: its deterministic part and its noise.
import type { Labels } from './labels.js';
import type { Pressure } from './pressure.js';

/** y′ = U, U′ = −Pₓ, a′ = ½b, b′ = (U² − P)a */
export function labelRates({ count, U, a, b }: Labels, { P, Px }: Pressure, rates: Labels): void {
  for (let j = 0; j < count; j++) {
    rates.y[j] = U[j];
    rates.U[j] = -Px[j];
    rates.a[j] = b[j] / 2;
    rates.b[j] = (U[j] * U[j] - P[j]) * a[j];
  }
}

/** u += g, that is U += g(y) and b += g′(y)a, for the field g with these coefficients. */
export function kickLabels({ length, count, y, U, a, b }: Labels, g: Float64Array): void {
  const μ = (2 * Math.PI) / length;
  const modes = g.length / 2 - 1;
  for (let j = 0; j < count; j++) {
    const turnCos = Math.cos(μ * y[j]);
    const turnSin = Math.sin(μ * y[j]);
    let cos = turnCos;
    let sin = turnSin;
    let value = g[0];
    let slope = 0;
    for (let k = 1; k <= modes; k++) {
      value += g[2 * k] * cos + g[2 * k + 1] * sin;
      slope += k * (g[2 * k + 1] * cos - g[2 * k] * sin);
      const nextCos = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = nextCos;
    }
    U[j] += value;
    b[j] += μ * slope * a[j];
  }
}
