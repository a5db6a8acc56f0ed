import { range } from '#arrays';
import { type Field, times } from '#spectral';
import { PAPER_LENGTH } from '../cases/paper-data.js';
import type { Example, Measured } from './example.js';
import type { Family } from './search.js';
import { rippledWave } from './shapes.js';

/** Examples along which an open constant might have to grow. */
export interface Refinement {
  /** What `x` is, such as "N" or "1/τ". */
  readonly of: string;
  readonly examples: readonly (Example & { readonly x: number })[];
}

export function doublings(first: number, count: number): number[] {
  return range(count).map((j) => first * 2 ** j);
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

/** The first member of a family, with ever more modes, ever larger and smaller, and with ever shorter steps. */
export function refinementsOf(family: Family): Refinement[] {
  const [start] = family.starts;
  const along = (key: string, power: number, xs: readonly number[]): Refinement => ({
    of: `${power > 0 ? 'the' : 'the inverse of the'} ${key} of ${family.name}`,
    examples: xs.map((x) => ({
      x,
      datum: `${family.name}, with the ${key} ${x ** power}`,
      ...family.at({ ...start, [key]: x ** power }),
    })),
  });
  return Object.keys(start).flatMap((key) => {
    if (key === 'modes') return [along(key, 1, doublings(Math.max(32, start.modes), 3))];
    if (key === 'step') return [along(key, -1, doublings(32, 3))];
    return key === 'height' || key === 'size'
      ? [1, -1].map((power) => along(key, power, doublings(1024, 3)))
      : [];
  });
}

/** For an estimate by the norm in H³: ripples at mode N that are bounded in H³ or only in H², and multiples of one. */
export function alongRipples(sizes: readonly number[], measure: (u: Field) => Measured): Refinement[] {
  const name = 'a wave with a ripple at mode N';
  return [
    refinedInModes(name, sizes, (N) => measure(rippledWave(PAPER_LENGTH, N, 3))),
    refinedInModes('a ripple that is bounded in H² only', sizes, (N) =>
      measure(rippledWave(PAPER_LENGTH, N, 2)),
    ),
    ...scaledUpAndDown(name, rippledWave(PAPER_LENGTH, 16, 3), measure),
  ];
}
