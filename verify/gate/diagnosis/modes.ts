// A field taken mode by mode.
import { greatest } from '#arrays';
import { type Field, fromSeries, minus, toSeries } from '#spectral';

/** "mode 3", "modes 5 to 9" or "modes 1, 4, 6", for mode numbers in ascending order. */
export function modesText(modes: readonly number[]): string {
  const [first, last] = [modes[0], modes[modes.length - 1]];
  if (first === last) return `mode ${first}`;
  if (last - first + 1 === modes.length) return `modes ${first} to ${last}`;
  return `modes ${modes.slice(0, 6).join(', ')}${modes.length > 6 ? ` and ${modes.length - 6} more` : ''}`;
}

/** The coefficients of mode k: its cosine's and its sine's. */
export function modeOf(u: Field, k: number): Float64Array {
  return u.coefficients.subarray(2 * k, 2 * k + 2);
}

export function withPartsSwapped(u: Field): Field {
  const { mean, cos, sin } = toSeries(u);
  return fromSeries(u.length, { mean, cos: sin, sin: cos });
}

/** u with each mode k multiplied by factor(k). */
export function filtered(u: Field, factor: (k: number) => number): Field {
  return { ...u, coefficients: u.coefficients.map((value, j) => (j < 2 ? value : factor(j >> 1) * value)) };
}

/** The factor by which mode k of `expected` comes closest to that of `found`. */
export function modeFactor(found: Field, expected: Field, k: number): number {
  const [[a, b], [c, d]] = [modeOf(found, k), modeOf(expected, k)];
  return (a * c + b * d) / (c * c + d * d) || 0;
}

/** The largest coefficient in size. The mean is one of them, and the top mode counts as much as the first. */
export function largest(u: Field): number {
  return greatest(u.coefficients.map(Math.abs));
}

export function distance(u: Field, v: Field): number {
  return largest(minus(u, v));
}
