// An equation or inequality, taken link by link.
import { greatest } from '#arrays';
import { type Field, project, valuesOnGrid } from '#spectral';
import { freeIndices, freeIndicesOf, type Indices } from '../language/symbols.js';
import { FormulaError, type Node, type Relation, withoutBrackets } from '../language/tree.js';
import { added, type Amount, asField, scaled, sizeOf } from './amount.js';
import { pointsFor } from './functions.js';
import type { Surroundings } from './scope.js';

/** Two neighbouring sides. Of fields, an equation gives their sizes and an inequality the point where it is closest. */
export interface Link {
  readonly relation: Relation;
  readonly left: number;
  readonly right: number;
  /** The lesser side less the greater, so that slack is negative. Of an equation, left less right, or the size of that. */
  readonly gap: number;
  /** Of the terms on both sides. */
  readonly size: number;
  readonly indices: Indices;
}

/** Sees comparisons as they are made. The closer a premise is to failing, the less is claimed. */
export type Witness = (links: readonly Link[], role: 'claim' | 'premise') => void;

interface Sides {
  amount(node: Node, where: Surroundings): Amount;
  readonly onLinks?: Witness;
}

/** The links that a formula asserts here. An implication whose premise is false asserts none. */
export function linksOf(formula: Node, where: Surroundings, sides: Sides): Link[] {
  const node = withoutBrackets(formula);
  if (node.type === 'logic') {
    const of = (part: number): Link[] => linksOf(node.parts[part], where, sides);
    const first = of(0);
    if (node.connective === 'and') return [...first, ...of(1)];
    sides.onLinks?.(first, 'premise');
    if (first.every(holds)) return of(1);
    return node.connective === '<=>' && of(1).every(holds) ? first : [];
  }
  if (node.type !== 'chain') throw new FormulaError('An equation or an inequality is expected.', node.start);
  const isIndexed = freeIndicesOf(node).length > 0;
  if (isIndexed && where.indexRange() === 0) throw new FormulaError('The check has no indices.', node.start);
  return freeIndices(node, isIndexed ? where.indexRange() : 0).flatMap((indices) => {
    const amounts = node.parts.map((part) => sides.amount(part, where.withIndices(indices)));
    return node.relations.map((relation, k) => ({
      ...compared(amounts[k], relation, amounts[k + 1], where),
      relation,
      indices,
    }));
  });
}

function compared(
  one: Amount,
  relation: Relation,
  other: Amount,
  where: Surroundings,
): Omit<Link, 'relation' | 'indices'> {
  const { value: difference, size } = added(one, scaled(-1, other));
  const sign = relation.startsWith('>') ? -1 : 1;
  if (typeof difference === 'number') {
    const [left, right] = [one.value as number, other.value as number];
    return { left, right, gap: left === right ? 0 : sign * difference, size };
  }
  if (relation === '=') {
    const modes = where.find('modes compared') as number | undefined;
    const norm = (where.find('compared by') ?? sizeOf) as (f: Field) => number;
    const [left, right] = [one, other].map(({ value }) => norm(asField(value, difference.length)));
    const gap = norm(modes === undefined ? difference : project(difference, modes));
    return { left, right, gap, size: norm === sizeOf ? size : (left + right) / 2 };
  }
  const [left, right] = [one, other].map(({ value }) =>
    valuesOnGrid(asField(value, difference.length), pointsFor(difference.modes)),
  );
  const gaps = left.map((value, k) => sign * (value - right[k]));
  const gap = greatest(gaps);
  return { left: left[gaps.indexOf(gap)], right: right[gaps.indexOf(gap)], gap, size };
}

/** With no allowance for round-off. */
export function holds({ relation, gap }: Link): boolean {
  return relation === '=' ? gap === 0 : gap < 0 || (gap === 0 && relation.endsWith('='));
}

/** By what share of its terms a link is missed, between −1 and 1 for numbers. Slack is negative. */
export function excessOf(link: Link, leastSize: number = 0): number {
  const gap = link.relation === '=' ? Math.abs(link.gap) : link.gap;
  if (gap === 0) return holds(link) ? 0 : 1;
  return Number.isFinite(gap) ? gap / Math.max(link.size, leastSize) : Math.sign(gap);
}
