// An equation or inequality, taken link by link.
import { greatest, total } from '#arrays';
import { type Field, project, valuesOnGrid } from '#spectral';
import { BINDERS, freeIndices, freeIndicesOf, type Indices } from '../language/symbols.js';
import {
  FormulaError,
  type Node,
  type NodeOf,
  type Relation,
  summandsOf,
  withoutBrackets,
} from '../language/tree.js';
import { comparedInWideRange } from '../wide-range.js';
import { added, type Amount, asField, scaled, sizeOf, type Value } from './amount.js';
import { pointsFor } from './functions.js';
import type { Surroundings } from './scope.js';

/**
 * Two neighbouring sides of a chain such as a ≤ b = c. Where they are fields, `left` and `right` are their norms in an
 * equation, and in an inequality their values at the point where it comes closest to failing.
 */
export interface Link {
  readonly relation: Relation;
  readonly left: number;
  readonly right: number;
  /** NaN if a side has no value. Otherwise the lesser side less the greater, so that slack is negative. Of an equation, left less right, or the size of that. */
  readonly gap: number;
  /** Of the terms on both sides. */
  readonly size: number;
  readonly indices: Indices;
  /** Both sides in decimals, where floating point cannot hold them. `gap` and `size` are then scaled alike. */
  readonly written?: readonly [string, string];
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
    const amountOf = (part: Node): Amount => sides.amount(part, where.withIndices(indices));
    const { parts, relations } = againstZero(node);
    const amounts = parts.map(amountOf);
    return relations.map((relation, k) => {
      const terms = (): Value[] => summandsOf(parts[k]).map((term) => amountOf(term.node).value);
      const link = { ...compared(amounts[k], relation, amounts[k + 1], where, terms), relation, indices };
      if (Number.isFinite(link.gap) && link.size < Infinity && link.size > TINY) return link;
      if (amounts.slice(k, k + 2).some(({ value }) => typeof value !== 'number'))
        return Number.isFinite(link.gap) ? link : { ...link, gap: NaN };
      return widened(link, [parts[k], parts[k + 1]], where.withIndices(indices), sides);
    });
  });
}

/** Terms below this size may have underflowed. */
const TINY = 1e-290;

/** ∞ is meant where it is written, where a check supplies it, and as a limit. Anywhere else it is an overflow. */
function widened(link: Link, [one, other]: readonly Node[], where: Surroundings, sides: Sides): Link {
  const quiet = Object.create(sides, { onLinks: { value: undefined } }) as Sides;
  const leaf = (node: Node): number => {
    const { value } = quiet.amount(node, where);
    const isMeant =
      node.type === 'call'
        ? BINDERS.includes(node.name) && where.find(`${node.name}()`) !== undefined
        : node.type === 'symbol' && (node.name === 'inf' || where.valueOf(node.name) !== undefined);
    return typeof value === 'number' && (Number.isFinite(value) || isMeant) ? value : NaN;
  };
  try {
    const { difference, size, written } = comparedInWideRange(one, other, leaf);
    if (difference === 0 && link.gap === 0) return link;
    return { ...link, gap: link.relation.startsWith('>') ? -difference : difference, size, written };
  } catch (error) {
    // A check may supply a whole term, and not its parts.
    if (error instanceof FormulaError) return Number.isFinite(link.gap) ? link : { ...link, gap: NaN };
    throw error;
  }
}

/** 0 = f and |f| = 0 are f = 0, whose terms say how much of f is round-off. */
function againstZero(chain: NodeOf<'chain'>): Pick<NodeOf<'chain'>, 'parts' | 'relations'> {
  const isZero = (side: Node): boolean => side.type === 'number' && Number(side.digits) === 0;
  const relation = chain.relations.join();
  const [side, zero] = relation === '=' && isZero(chain.parts[0]) ? chain.parts.toReversed() : chain.parts;
  if (!/^<?=$/.test(relation) || !isZero(zero)) return chain;
  const isNorm = side.type === 'call' && /^(abs|norm(L2|Linf|H\d))$/.test(side.name);
  return isNorm ? { parts: [side.parts[0], zero], relations: ['='] } : { ...chain, parts: [side, zero] };
}

function compared(
  one: Amount,
  relation: Relation,
  other: Amount,
  where: Surroundings,
  terms: () => Value[],
): Omit<Link, 'relation' | 'indices'> {
  const { value: difference, size } = added(one, scaled(-1, other));
  const sign = relation.startsWith('>') ? -1 : 1;
  if (typeof difference === 'number') {
    const [left, right] = [one.value as number, other.value as number];
    return { left, right, gap: left === right ? 0 : sign * difference, size };
  }
  const modes = where.find('modes compared') as number | undefined;
  const inView = (f: Field): Field => (modes === undefined ? f : project(f, modes));
  if (relation === '=') {
    const norm = (where.find('compared by') ?? sizeOf) as (f: Field) => number;
    const normOf = (value: Value): number => norm(asField(value, difference.length));
    const [left, right, gap] = [one.value, other.value, inView(difference)].map(normOf);
    if (norm === sizeOf) return { left, right, gap, size };
    // Against zero, the sides say nothing of the size.
    const sizes =
      other.value === 0
        ? Math.max(total(terms().map(normOf)), size * Math.sqrt(difference.length))
        : left + right;
    return { left, right, gap, size: sizes / 2 };
  }
  const [left, right] = [one, other].map(({ value }) =>
    valuesOnGrid(
      inView(asField(value, difference.length)),
      pointsFor(Math.max(difference.modes, modes ?? 0)),
    ),
  );
  const gaps = left.map((value, k) => sign * (value - right[k]));
  const gap = greatest(gaps);
  return { left: left[gaps.indexOf(gap)], right: right[gaps.indexOf(gap)], gap, size };
}

/** With no allowance for round-off. */
export function holds({ relation, gap }: Link): boolean {
  return relation === '=' ? gap === 0 : gap < 0 || (gap === 0 && relation.endsWith('='));
}

/** By how much a link is missed. Slack is negative. */
export function missOf({ relation, gap }: Link): number {
  return relation === '=' ? Math.abs(gap) : gap;
}

/** By what share of its terms a link is missed, between −1 and 1 for numbers. Slack is negative. */
export function excessOf(link: Link, leastSize: number = 0): number {
  const gap = missOf(link);
  if (gap === 0) return holds(link) ? 0 : 1;
  return Number.isFinite(gap) ? gap / Math.max(link.size, leastSize) : Math.sign(gap);
}
