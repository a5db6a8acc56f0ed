import { greatest, greatestSize, range, total } from '#arrays';
import { InputError } from '#errors';
import { ChebyshevGrid, integral, sumAt } from '#spectral/chebyshev';
import { type Formula } from '#text/expressions/compile';
import type { Domain } from '../stated-domain.js';

/** This many periods on each side are examined, each at POINTS. The sum over the rest is found from an integral. */
export const MOST_IMAGES = 200;
const POINTS = range(129).map((j) => j / 64 - 1);
/** Relative to the largest image: a term that changes no digit of the sum, and the round-off of a formula. */
const NEGLIGIBLE = 1e-17;
const ROUND_OFF = 1e-14;
/** Doubling the distance this often makes even a tail of |x|^−1.2 negligible. */
const MOST_DOUBLINGS = 300;
const GRID = new ChebyshevGrid(32);

/**
 * x ↦ Σₖ f(x + kL) on one period, or undefined if f does not decay. Distant images are smooth, so their sum is computed
 * once, as a polynomial. An image with a landmark may hold a narrow pulse, and is evaluated directly.
 */
export function periodized(f: Formula, domain: Domain, landmarks: readonly number[]): Formula | undefined {
  const { origin, length } = domain;
  /** Image k, with the period as −1 ≤ s ≤ 1. */
  const image = (k: number, s: number): number => f(origin + length * (k + (1 + s) / 2));
  const sizes = sizesOf(image);
  const largest = greatest(sizes.values());
  const size = (k: number): number => sizes.get(k) ?? 0;
  const counts = (k: number): boolean => size(k) > NEGLIGIBLE * largest;

  const far: number[][] = [];
  for (const side of [1, -1].filter((sign) => counts(sign * MOST_IMAGES))) {
    const tail = GRID.nodes.map((s) => sumBeyond((k) => image(side * k, s), MOST_IMAGES, largest));
    if (tail.some(Number.isNaN)) return undefined;
    far.push(tail);
  }

  const marked = new Set(landmarks.map((x) => Math.floor((x - origin) / length)));
  // An image that stands out from its neighbours may hide a narrow pulse between its points.
  const hidesPulse = (k: number): boolean => Math.abs(k) <= 1 || size(k) > Math.max(size(k - 1), size(k + 1));
  const near: number[] = [];
  for (const k of [...sizes.keys()].filter((one) => hidesPulse(one) || counts(one))) {
    const values = GRID.nodes.map((s) => image(k, s));
    const c = GRID.polynomial(values);
    const isPlain = POINTS.every((s) => Math.abs(sumAt(c, s) - image(k, s)) <= ROUND_OFF * largest);
    if (isPlain && !hidesPulse(k) && !marked.has(k)) far.push(values);
    else near.push(k);
  }
  const rest = far.length > 0 ? GRID.polynomial(GRID.nodes.map((_, j) => total(far.map((v) => v[j])))) : [0];
  return (x) =>
    near.reduce((sum, k) => sum + f(x + k * length), sumAt(rest, (2 * (x - origin)) / length - 1));
}

function sizesOf(image: (k: number, s: number) => number): Map<number, number> {
  const sizeOf = (k: number): number => greatest(POINTS.map((s) => Math.abs(image(k, s))));
  const sizes = new Map([[0, sizeOf(0)]]);
  for (const side of [1, -1]) {
    for (let k = side; Math.abs(k) <= MOST_IMAGES; k += side) {
      try {
        sizes.set(k, sizeOf(k));
      } catch (error) {
        // Far out, a formula such as exp(x)/(1 + exp(x))^2 overflows, after it has died away.
        const hasDied = (sizes.get(k - side) ?? 0) <= NEGLIGIBLE * greatest(sizes.values());
        if (error instanceof InputError && hasDied) break;
        throw error;
      }
    }
  }
  return sizes;
}

/** Σ g(k) over k > n, by Euler and Maclaurin. NaN unless g falls smoothly, and fast enough to have an integral. */
function sumBeyond(g: Formula, n: number, largest: number): number {
  const [first, third] = [g(n + 1) - g(n), g(n + 2) - 3 * g(n + 1) + 3 * g(n) - g(n - 1)];
  let sum = first / 24 - (17 * third) / 5760;
  for (let doublings = 0, before = Infinity; doublings < MOST_DOUBLINGS; doublings++) {
    const width = (n + 1 / 2) * 2 ** doublings;
    const values = GRID.nodes.map((s) => g((width * (3 + s)) / 2));
    const c = GRID.polynomial(values);
    const [size, misfit] = [values, c.slice(-8)].map(greatestSize);
    if (size >= before || width * misfit > ROUND_OFF * Math.max(largest, width * size)) break;
    sum += (width / 2) * sumAt(integral(c), 1);
    if (width * size <= NEGLIGIBLE * largest) return sum;
    before = size;
  }
  return NaN;
}
