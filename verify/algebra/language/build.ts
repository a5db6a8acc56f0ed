// Trees that a program makes. Zeros and ones are dropped, and brackets are put in, so that the spelling reads back.
import type { Fraction } from 'mathjs';
import { range } from '#arrays';
import { mathjs } from '#mathjs';
import { isDerivative, splitSymbol } from './symbols.js';
import {
  isSum,
  type Node,
  type Operator,
  partsOf,
  type Relation,
  type Shape,
  summandsOf,
  withoutBrackets,
} from './tree.js';

/** The functions that are linear in each of their fields. */
export const LINEAR: readonly string[] = ['dx', 'dt', 'Λ', 'antiderivative', 'integral', 'E', 'l2', 'h1'];

const made = (shape: Shape): Node => ({ ...shape, start: 0, end: 0 });
const whole = (digits: bigint): Node => made({ type: 'number', digits: String(digits) });
const joined = (left: Node, operator: Operator, right: Node): Node =>
  made({ type: 'operation', operator, parts: [left, right] });
const bracketed = (node: Node): Node => made({ type: 'brackets', parts: [node] });
const isSigned = (node: Node): boolean => isSum(node) || node.type === 'negative';
const asFactor = (node: Node): Node => (isSigned(node) ? bracketed(node) : node);
const asAtom = (node: Node): Node => (node.type === 'operation' ? bracketed(node) : asFactor(node));

export const [ZERO, ONE] = [whole(0n), whole(1n)];

export function isZero(node: Node): boolean {
  return node.type === 'number' && Number(node.digits) === 0;
}

export function symbol(name: string): Node {
  return made({ type: 'symbol', name });
}

export function related(left: Node, relation: Relation, right: Node): Node {
  return made({ type: 'chain', relations: [relation], parts: [left, right] });
}

/** u_xxt is the derivative of order 2 in x of u_t. */
export function jetOf(name: string): { base: string; order: number } {
  const { stem, subscripts } = splitSymbol(name);
  if (!isDerivative(subscripts)) return { base: name, order: 0 };
  const times = subscripts.filter((subscript) => subscript === 't').join('');
  return { base: times ? `${stem}_${times}` : stem, order: subscripts.length - times.length };
}

export function call(name: string, ...written: Node[]): Node {
  const parts = written.map(withoutBrackets);
  const [first] = parts;
  if ((LINEAR.includes(name) && parts.some(isZero)) || (name === 'inverse' && isZero(parts[1]))) return ZERO;
  if (name === 'dx' && first.type === 'symbol' && first.name !== 'x') {
    const { stem, subscripts } = splitSymbol(first.name);
    if (subscripts.length === 0 || isDerivative(subscripts)) return symbol(`${stem}_x${subscripts.join('')}`);
  }
  return made({ type: 'call', name, parts });
}

export function repeated(name: 'dx' | 'dt', f: Node, times: number): Node {
  return range(times).reduce((inner) => call(name, inner), f);
}

export function fractionOf(digits: string): Fraction {
  const [mantissa, exponent = '0'] = digits.split('e');
  const math = mathjs();
  return math.fraction(mantissa.replace(/\.$/, '')).mul(math.fraction(10).pow(Number(exponent)));
}

/** A product as its rational coefficient and its other factors. */
export function factorsOf(written: Node): { coefficient: Fraction; factors: Node[] } {
  const node = withoutBrackets(written);
  if (node.type === 'number') return { coefficient: fractionOf(node.digits), factors: [] };
  if (node.type === 'negative') {
    const { coefficient, factors } = factorsOf(node.parts[0]);
    return { coefficient: coefficient.neg(), factors };
  }
  if (node.type === 'operation' && (node.operator === '*' || node.operator === '/')) {
    const [left, right] = node.parts.map(factorsOf);
    if (node.operator === '*')
      return {
        coefficient: left.coefficient.mul(right.coefficient),
        factors: [...left.factors, ...right.factors],
      };
    if (right.factors.length === 0 && right.coefficient.n !== 0n)
      return { coefficient: left.coefficient.div(right.coefficient), factors: left.factors };
  }
  return { coefficient: mathjs().fraction(1), factors: [node] };
}

export function term(coefficient: Fraction | number, factors: readonly Node[] = []): Node {
  const { s, n, d } = mathjs().fraction(coefficient);
  if (n === 0n) return ZERO;
  const size = d === 1n ? whole(n) : joined(whole(n), '/', whole(d));
  const all = n === d && factors.length > 0 ? factors : [size, ...factors];
  const unsigned = all.reduce((left, right) => joined(asFactor(left), '*', asFactor(right)));
  return s < 0 ? negated(unsigned) : unsigned;
}

export function product(...nodes: Node[]): Node {
  const parts = nodes.map(factorsOf);
  return term(
    parts.reduce((so, { coefficient }) => so.mul(coefficient), mathjs().fraction(1)),
    parts.flatMap(({ factors }) => factors),
  );
}

export function quotient(above: Node, below: Node): Node {
  const { coefficient, factors } = factorsOf(below);
  if (factors.length === 0 && coefficient.n !== 0n) return product(term(coefficient.inverse()), above);
  const isPower = below.type === 'operation' && below.operator === '^';
  return isZero(above) && !isZero(below)
    ? ZERO
    : joined(asFactor(above), '/', isPower ? below : asAtom(below));
}

export function power(base: Node, exponent: Node): Node {
  const { coefficient, factors } = factorsOf(exponent);
  if (factors.length === 0 && coefficient.equals(1)) return base;
  return coefficient.n === 0n ? ONE : joined(asAtom(base), '^', asAtom(exponent));
}

export function negated(node: Node): Node {
  if (node.type === 'negative') return node.parts[0];
  return isZero(node) ? ZERO : made({ type: 'negative', parts: [asFactor(node)] });
}

export function sum(nodes: readonly Node[]): Node {
  const terms = nodes.flatMap((node) => summandsOf(node)).filter(({ node }) => !isZero(node));
  if (terms.length === 0) return ZERO;
  const [first, ...rest] = terms;
  return rest.reduce(
    (left, { sign, node }) => joined(left, sign > 0 ? '+' : '-', node),
    first.sign > 0 ? first.node : negated(first.node),
  );
}

export function difference(left: Node, right: Node): Node {
  return sum([left, negated(right)]);
}

/** The node with other parts, simplified as above. */
export function withParts(node: Node, parts: readonly Node[]): Node {
  const [first, second] = parts;
  if (node.type === 'brackets') return first;
  if (node.type === 'negative') return negated(first);
  if (node.type === 'call') return call(node.name, ...parts);
  if (node.type !== 'operation') return parts.length > 0 ? ({ ...node, parts } as Node) : node;
  if (node.operator === '+') return sum(parts);
  return { '-': difference, '*': product, '/': quotient, '^': power }[node.operator](first, second);
}

/** The tree made anew from its leaves up. `replace` gives the nodes that are to be something else. */
export function rebuilt(node: Node, replace: (node: Node, parts: readonly Node[]) => Node | undefined): Node {
  const parts = partsOf(node).map((part) => rebuilt(part, replace));
  return replace(node, parts) ?? withParts(node, parts);
}

/** The tree with values in the place of some symbols, and their derivatives in the place of those of the symbols. */
export function substituted(tree: Node, values: ReadonlyMap<string, Node>): Node {
  return rebuilt(tree, (node) => {
    const jet = node.type === 'symbol' ? jetOf(node.name) : undefined;
    const value = jet && values.get(jet.base);
    return value && repeated('dx', value, jet.order);
  });
}
