import { greatest, range } from '#arrays';
import { InputError } from '#errors';
import type { Domain } from '../stated-domain.js';

/** So many periods to each side are looked at, each at so many points. */
const MOST_IMAGES = 200;
const POINTS = 128;
/** An image below this share of the largest changes no digit of the sum. */
const NEGLIGIBLE = 1e-17;

/** x ↦ Σₖ f(x + kL) on one period, or nothing if f does not die away. */
export function periodized(f: (x: number) => number, domain: Domain): ((x: number) => number) | undefined {
  const sizes = new Map([[0, sizeOfImage(f, domain, 0)]]);
  const isNegligible = (k: number): boolean => (sizes.get(k) ?? 0) <= NEGLIGIBLE * greatest(sizes.values());
  for (const direction of [1, -1]) {
    for (let k = direction; Math.abs(k) <= MOST_IMAGES; k += direction) {
      try {
        sizes.set(k, sizeOfImage(f, domain, k));
      } catch (error) {
        // Far out, a formula such as exp(x)/(1 + exp(x))^2 overflows, after it has died away.
        if (error instanceof InputError && isNegligible(k - direction)) break;
        throw error;
      }
    }
  }
  if (!isNegligible(MOST_IMAGES) || !isNegligible(-MOST_IMAGES)) return undefined;
  // An image that stands out from its neighbours may hide a narrow pulse between its points.
  const hidesPulse = (k: number): boolean =>
    Math.abs(k) <= 1 || (sizes.get(k) ?? 0) > Math.max(sizes.get(k - 1) ?? 0, sizes.get(k + 1) ?? 0);
  const images = [...sizes.keys()].filter((k) => hidesPulse(k) || !isNegligible(k));
  return (x) => images.reduce((sum, k) => sum + f(x + k * domain.length), 0);
}

function sizeOfImage(f: (x: number) => number, { origin, length }: Domain, k: number): number {
  return greatest(range(POINTS + 1).map((j) => Math.abs(f(origin + length * (k + j / POINTS)))));
}
