// Polynomials on [−1, 1], as coefficients of T₀, T₁, …
import { range, total } from '#arrays';

export const TERMS = 32;

/** The zeros of T₃₂. They avoid the two ends, where a kink may be. */
export const NODES = range(TERMS).map((j) => Math.cos((Math.PI * (j + 0.5)) / TERMS));

const AT_NODES = range(TERMS).map((k) =>
  Float64Array.from(NODES, (_, j) => Math.cos((Math.PI * ((k * (2 * j + 1)) % (4 * TERMS))) / (2 * TERMS))),
);

/** The polynomial that takes these values at the nodes. */
export function throughNodes(values: readonly number[]): number[] {
  return AT_NODES.map((T, k) => {
    let sum = 0;
    for (let j = 0; j < TERMS; j++) sum += T[j] * values[j];
    return ((k === 0 ? 1 : 2) * sum) / TERMS;
  });
}

/** By Clenshaw's recurrence. */
export function sumAt(c: readonly number[], s: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = c.length - 1; k >= 1; k--) {
    const current = c[k] + 2 * s * next - afterNext;
    afterNext = next;
    next = current;
  }
  return c[0] + s * next - afterNext;
}

export function derivative(c: readonly number[]): number[] {
  const d = new Array<number>(c.length + 1).fill(0);
  for (let k = c.length - 1; k >= 1; k--) d[k - 1] = d[k + 1] + 2 * k * c[k];
  d[0] /= 2;
  return d.slice(0, Math.max(1, c.length - 1));
}

export function average(c: readonly number[]): number {
  return total(c.map((value, k) => (k % 2 === 0 ? value / (1 - k * k) : 0)));
}
