// How a constant that the paper leaves open would have to grow, whichever way the estimate is written.
import { type FormulaBook, holds, type Link, missOf } from '#algebra';
import { greatest } from '#arrays';
import { atMost, exponentOf, type Point } from '#harness';
import type { FormulaName } from '#spec/formulas/index';

const BEND = 0.1;

export const DOES_NOT_GROW = atMost(
  BEND,
  'a constant has the power 0, and these approach theirs like x^(−1/2) or faster, which bends the fit by under 0.1',
);

/** The constant that one example needs. */
export interface Need {
  /** Infinite if no constant will do. */
  readonly constant: number;
  /** Whether a smaller one fails. If not, the bound has terms without the constant, or what it bounds is negative. */
  readonly isLeast: boolean;
  /** Whether the constant bounds something from above in every link. */
  readonly isUpperBound: boolean;
}

/** The estimate is linear in its constant, so its two sides with the constants 0 and 1 give the one that is needed. */
export function needOf(linksWith: (constant: number) => readonly Link[]): Need {
  const [without, withOne] = [0, 1].map(linksWith);
  const needs = without.map((link, k): Need => {
    const room = link.gap - (withOne.at(k)?.gap ?? NaN);
    if (room <= 0) return { constant: holds(link) ? 0 : Infinity, isLeast: true, isUpperBound: false };
    const spare = Math.max(0, link.relation.startsWith('>') ? link.left : link.right);
    return {
      constant: Math.abs(link.gap + spare) / room,
      isLeast: spare === 0 && missOf(link) > 0,
      isUpperBound: link.relation !== '=',
    };
  });
  return {
    constant: greatest([0, ...needs.map(({ constant }) => constant)]),
    isLeast: needs.every(({ isLeast }) => isLeast),
    isUpperBound: needs.every(({ isUpperBound }) => isUpperBound),
  };
}

export function pointsOf(needs: readonly (Need & { x: number })[]): Point[] {
  return needs.map(({ x, constant }) => ({ x, y: constant }));
}

/** Whether the growth of the needed constant can confirm or refute the formula. If not, this records why. */
export function isDecidedBy(
  needs: readonly (Need & { x: number })[],
  formulas: FormulaBook,
  name: FormulaName,
): boolean {
  if (!formulas.isAmended(name) || needs.some(({ constant }) => constant === Infinity)) return true;
  const grows = !(exponentOf(pointsOf(needs)) <= BEND);
  const reason = !needs.every(({ isUpperBound }) => isUpperBound)
    ? 'The check measures how an open constant grows, so it can confirm only an upper bound that has one.'
    : grows &&
      !needs.every(({ isLeast }) => isLeast) &&
      'The term with the open constant does not suffice alone, and the check cannot tell if the rest makes up for it.';
  if (reason) formulas.doubt(name, reason);
  return !reason;
}
