// Comparisons that overflow or underflow in floating point, repeated with decimal exponents up to 9e15.
import type { BigNumber } from 'mathjs';
import { mathjs } from '#mathjs';
import { type Node, partsOf, summandsOf } from './language/tree.js';

type Rule = (...parts: BigNumber[]) => BigNumber;

/** A quotient by zero has no value. It is not infinite. */
const quotient: Rule = (x, y) => x.div(y.isZero() ? NaN : y);

const RULES = new Map<string, Rule>(
  Object.entries<Rule>({
    brackets: (x) => x,
    negative: (x) => x.neg(),
    '+': (x, y) => x.plus(y),
    '-': (x, y) => x.minus(y),
    '*': (x, y) => x.times(y),
    '/': quotient,
    '^': (x, y) => x.pow(y),
    frac: quotient,
    abs: (x) => x.abs(),
    sqrt: (x) => x.sqrt(),
    exp: (x) => x.exp(),
    log: (x) => x.ln(),
    cosh: (x) => x.exp().plus(x.neg().exp()).div(2),
    sinh: (x) => x.exp().minus(x.neg().exp()).div(2),
    min: (x, y) => (x.lte(y) || x.isNaN() ? x : y),
    max: (x, y) => (x.gte(y) || x.isNaN() ? x : y),
  }),
);

/** The value of a part that is not arithmetic, such as a symbol or a norm. It may be infinite only if that is meant. */
export type Leaf = (node: Node) => number;

function valueOf(node: Node, leaf: Leaf): BigNumber {
  const rule = RULES.get(
    node.type === 'operation' ? node.operator : node.type === 'call' ? node.name : node.type,
  );
  if (!rule) return mathjs().bignumber(leaf(node));
  const parts = partsOf(node).map((part) => valueOf(part, leaf));
  const value = rule(...parts);
  const overflows = !value.isFinite() && parts.every((part) => part.isFinite());
  return overflows ? value.times(NaN) : value;
}

export interface WideComparison {
  /** The left side less the right, in units of the terms on both sides. It is NaN if a side has no value. */
  readonly difference: number;
  /** 1, or ∞ where a side is meant to be infinite. */
  readonly size: number;
  /** Both sides in decimals, such as "1.97007e+434". */
  readonly written: readonly [string, string];
}

/** Compares two sides that are numbers. Infinity and NaN from floating point are no evidence, so ask this instead. */
export function comparedInWideRange(one: Node, other: Node, leaf: Leaf): WideComparison {
  const terms = [one, other].map((side) =>
    summandsOf(side).map(({ sign, node }) => valueOf(node, leaf).times(sign)),
  );
  const sum = (values: BigNumber[]): BigNumber => values.reduce((so, next) => so.plus(next));
  const [left, right] = terms.map(sum);
  const size = sum(terms.flat().map((term) => term.abs()));
  const difference = left.eq(right)
    ? 0
    : left
        .minus(right)
        .div(size.isFinite() ? size : 1)
        .toNumber();
  return {
    difference,
    size: size.isFinite() ? 1 : Infinity,
    written: [left.toPrecision(6), right.toPrecision(6)],
  };
}
