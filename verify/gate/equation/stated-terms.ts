// The terms of a claims file, as its author wrote them, and the same file with a factor on each.
import { type Node, spelling } from '#algebra';
import { isZero, LINEAR, product, related, symbol, withParts } from '#algebra/language/build';
import { isSum, partsOf } from '#algebra/language/tree';
import { Equation as Stated } from '#claims/equation';
import type { Entry } from '#claims/source';

export interface MarkedTerm {
  readonly name: string;
  readonly within: string;
  /** The parameter that multiplies it. */
  readonly factor: string;
}

/** The parts that a tree is linear in, each for itself. */
function linearParts(node: Node): readonly Node[] {
  if (node.type === 'call') return LINEAR.includes(node.name) ? node.parts : [];
  if (node.type !== 'operation') return partsOf(node);
  return node.operator === '^' ? [] : node.parts.slice(0, node.operator === '/' ? 1 : 2);
}

function hasSum(node: Node): boolean {
  return isSum(node) || linearParts(node).some(hasSum);
}

/** A term is a summand with no sum in it, so ∂ₓ(h u² + ½ g h²) has two. */
export function withTermsMarked(stated: Stated): { marked: Stated; terms: MarkedTerm[] } {
  const { source, names } = stated;
  const letter = [...'θλωζχψ'].find((one) => ![...names.symbols.keys()].some((name) => name.startsWith(one)));
  const terms: MarkedTerm[] = [];
  const markedIn = (node: Node, within: string): Node => {
    if (isZero(node)) return node;
    if (hasSum(node) || node.type === 'negative') {
      const isMarked = (part: Node): boolean =>
        isSum(node) || node.type === 'negative' || (linearParts(node).includes(part) && hasSum(part));
      const parts = partsOf(node).map((part) => (isMarked(part) ? markedIn(part, within) : part));
      return withParts(node, parts);
    }
    const factor = `${letter}_${terms.length + 1}`;
    terms.push({ name: spelling(node), within, factor });
    return product(symbol(factor), node);
  };
  const rewritten = (entry: Entry): Entry => {
    const tree = names.assertion(entry);
    // The name that a definition gives is no term of it.
    const [left, right] = partsOf(tree).map((side, k) =>
      k === 0 && side.type === 'symbol' && source.define.includes(entry)
        ? side
        : markedIn(side, spelling(tree)),
    );
    return { ...entry, text: spelling(related(left, '=', right)) };
  };
  const [equations, define] = [source.equations, source.define].map((entries) => entries.map(rewritten));
  const { place } = source.equations[0];
  const factors = terms.map(({ factor }) => ({ text: factor, place, value: { text: 'positive', place } }));
  return {
    marked: new Stated({ ...source, equations, define, parameters: [...source.parameters, ...factors] }),
    terms,
  };
}
