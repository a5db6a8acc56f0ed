// What a computation in the algebra costs, and what it takes for granted.
import type { Polynomial } from './polynomial.js';

/** A logarithm needs a positive argument, and a quotient a denominator that is not zero. */
export interface SideCondition {
  readonly needs: 'positive' | 'nonzero';
  readonly of: Polynomial;
}

/** In factors written. The largest line of the paper takes under a twentieth of it. */
const MOST_WORK = 2e6;
const GREATEST_NUMBER = 10n ** 400n;

let open: { work: number; conditions: SideCondition[] } | undefined;

export interface Audited<Result> {
  readonly result: Result;
  readonly conditions: readonly SideCondition[];
}

/** Runs the computation under the limit on work, and gathers its side conditions. */
export function audited<Result>(compute: () => Result): Audited<Result> {
  const outer = open;
  const { conditions } = (open = { work: 0, conditions: [] });
  try {
    return { result: compute(), conditions };
  } finally {
    open = outer;
  }
}

export function spend(work: number): void {
  if (open && (open.work += work) > MOST_WORK)
    throw new RangeError(`It expands beyond the limit of ${MOST_WORK} factors.`);
}

export function requireModest({ n, d }: { n: bigint; d: bigint }): void {
  if (n > GREATEST_NUMBER || d > GREATEST_NUMBER)
    throw new RangeError('A coefficient grows beyond the limit of 400 digits.');
}

export function presume(condition: SideCondition): void {
  open?.conditions.push(condition);
}
