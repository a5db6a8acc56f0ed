// Polynomials on [−1, 1], as coefficients of T₀, T₁, …
import { range, total } from '#arrays';

/** Interpolation at the zeros of Tₙ. They avoid the two ends, where a kink may be. */
export class ChebyshevGrid {
  /** Ascending. */
  readonly nodes: readonly number[];
  private readonly rows: readonly Float64Array[];

  constructor(readonly size: number) {
    // Reducing the angle as a whole number keeps every digit of the cosine.
    const T = (k: number, j: number): number =>
      Math.cos((Math.PI * ((k * (2 * (size - j) - 1)) % (4 * size))) / (2 * size));
    this.nodes = range(size).map((j) => T(1, j));
    this.rows = range(size).map((k) => Float64Array.from(range(size), (j) => ((k ? 2 : 1) * T(k, j)) / size));
  }

  /** The coefficient of Tₖ in the polynomial that takes values[start], values[start + 1], … at the nodes. */
  coefficient(k: number, values: ArrayLike<number>, start: number = 0): number {
    const row = this.rows[k];
    let sum = 0;
    for (let j = 0; j < row.length; j++) sum += row[j] * values[start + j];
    return sum;
  }

  polynomial(values: ArrayLike<number>, start: number = 0): number[] {
    return this.rows.map((_, k) => this.coefficient(k, values, start));
  }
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

/** The antiderivative that is zero at −1. */
export function integral(c: readonly number[]): number[] {
  const terms = c.map((value, k) => ((k ? 1 : 2) * value - (c[k + 2] ?? 0)) / (2 * k + 2));
  return [total(terms.map((value, k) => (k % 2 ? -value : value))), ...terms];
}
