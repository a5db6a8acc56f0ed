import { type Field, times } from '#spectral';
import type { Example, Measured } from './example.js';

/** Examples along which an open constant might have to grow. */
export interface Refinement {
  /** What `x` is, such as "N" or "1/τ". */
  readonly of: string;
  readonly examples: readonly (Example & { readonly x: number })[];
}

export function refinedInModes(
  name: string,
  sizes: readonly number[],
  measure: (modes: number) => Measured,
): Refinement {
  return {
    of: `N, on ${name}`,
    examples: sizes.map((N) => ({ x: N, datum: `${name}, with N = ${N}`, ...measure(N) })),
  };
}

/** A constant that does not depend on the state must also serve its very large and very small multiples. */
export function scaledUpAndDown(name: string, u: Field, measure: (u: Field) => Measured): Refinement[] {
  return [1, -1].map((power) => ({
    of: power > 0 ? 'the size' : 'the inverse of the size',
    examples: [256, 1024, 4096].map((x) => ({
      x,
      datum: `${x ** power} times ${name}`,
      ...measure(times(x ** power, u)),
    })),
  }));
}
