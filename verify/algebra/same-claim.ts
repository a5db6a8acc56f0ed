// Whether two texts say the same, by the algebra alone: nothing is assumed, and no definition is opened.
import { audited } from './audit.js';
import { parse } from './language/parse.js';
import { describeIndices, freeIndices, type Indices } from './language/symbols.js';
import { FormulaError, type Node, type NodeOf, spelling } from './language/tree.js';
import { Polynomial } from './polynomial.js';
import { Reader, type Symbols } from './reader.js';
import { variable } from './variable.js';

/** "There is a constant C", O(…) and ∞ each swallow a positive factor. */
const ABSORBING = /^(C|C_T|inf|O\(.*)$/;

/** A mean, a norm or a supremum is a symbol of its own. */
class OpaqueReader extends Reader {
  override node(node: Node, indices: Indices): Polynomial {
    const needsDefinitions = node.type === 'call' && ['at', 'partial'].includes(node.name);
    return needsDefinitions ? this.foreign(node, indices) : super.node(node, indices);
  }

  protected override foreign(node: Node, indices: Indices): Polynomial {
    const name = spelling(node) + describeIndices(indices);
    return Polynomial.of(variable(name, { kind: 'field', isNoise: false }));
  }
}

/** True only if it is shown. */
export function isSameClaim(one: string, other: string, symbols: Symbols): boolean {
  try {
    return audited(() => isSame(parse(one), parse(other), symbols)).result;
  } catch (error) {
    if (error instanceof FormulaError || error instanceof RangeError) return false;
    throw error;
  }
}

function isSame(one: Node, other: Node, symbols: Symbols): boolean {
  if (spelling(one) === spelling(other)) return true;
  if (one.type === 'logic' && other.type === 'logic')
    return (
      one.connective === other.connective &&
      one.parts.every((part, k) => isSame(part, other.parts[k], symbols))
    );
  return one.type === 'chain' && other.type === 'chain' && isSameChain(one, other, symbols);
}

function isSameChain(one: NodeOf<'chain'>, other: NodeOf<'chain'>, symbols: Symbols): boolean {
  if (one.relations.join() !== other.relations.join()) return false;
  const reader = new OpaqueReader(symbols, [], 3);
  const isPositiveMultiple = (f: Polynomial, g: Polynomial): boolean => Number(f.ratioTo(g)?.s) > 0;
  return freeIndices(one, reader.size).every((indices) => {
    const [ours, theirs] = [one, other].map(({ parts }) => parts.map((side) => reader.node(side, indices)));
    return one.relations.every((relation, k) => {
      const [gap, otherGap] = [ours, theirs].map((sides) => sides[k].minus(sides[k + 1]));
      if (gap.isZero()) return otherGap.isZero();
      if (relation === '=' ? gap.ratioTo(otherGap) : isPositiveMultiple(gap, otherGap)) return true;
      const absorbs = ours[k + 1].terms.every(({ factors }) =>
        factors.some(({ name }) => ABSORBING.test(name)),
      );
      return absorbs && [k, k + 1].every((side) => isPositiveMultiple(ours[side], theirs[side]));
    });
  });
}
