// The chain rule on trees. It gives time derivatives, Itô's terms and the linear parts of implicit equations alike.
import {
  call,
  difference,
  factorsOf,
  isZero,
  jetOf,
  LINEAR,
  ONE,
  power,
  product,
  quotient,
  repeated,
  substituted,
  sum,
  term,
  withParts,
  ZERO,
} from './build.js';
import { parse } from './parse.js';
import { isSum, type Node, type NodeOf, partsOf } from './tree.js';

/** The derivative of each function at f. */
const OUTER = new Map(
  Object.entries({
    exp: 'exp(f)',
    log: '1/f',
    sqrt: '1/2 f^(-1/2)',
    abs: 'sign(f)',
    sin: 'cos(f)',
    cos: '-sin(f)',
    tan: '1 + tan(f)^2',
    sinh: 'cosh(f)',
    cosh: 'sinh(f)',
    tanh: 'sech(f)^2',
    coth: '1 - coth(f)^2',
    sech: '-sech(f) tanh(f)',
  }),
);

/** The formula has a meaning, but these rules cannot give it. */
export class BeyondTheRules extends RangeError {}

export type Derivation = (node: Node) => Node;

/**
 * The derivation that commutes with ∂ₓ and sends each symbol to `ofSymbol` of its name. It commutes with the
 * expectation too, unless `ofMean` gives the derivative of E(f) from f. BeyondTheRules says what has no derivative.
 */
export function derivation(ofSymbol: (name: string) => Node, ofMean?: Derivation): Derivation {
  const known = new Map<Node, Node>();
  const derived = (node: Node): Node => {
    if (node.type === 'symbol') {
      const { base, order } = jetOf(node.name);
      return repeated('dx', ofSymbol(base), order);
    }
    if (ofMean && node.type === 'call' && node.name === 'E') return ofMean(node.parts[0]);
    const rates = partsOf(node).map(derive);
    if (rates.every(isZero)) return ZERO;
    if (node.type === 'call') return ofCall(node, rates);
    return node.type === 'operation' && !isSum(node) ? ofOperation(node, rates) : withParts(node, rates);
  };
  const derive: Derivation = (node) => {
    const rate = known.get(node) ?? derived(node);
    known.set(node, rate);
    return rate;
  };
  return derive;
}

function ofOperation(node: NodeOf<'operation'>, [df, dg]: readonly Node[]): Node {
  const [f, g] = node.parts;
  if (node.operator === '*') return sum([product(df, g), product(f, dg)]);
  if (node.operator === '/') return difference(quotient(df, g), quotient(product(node, dg), g));
  const { coefficient, factors } = factorsOf(g);
  const lowered = factors.length === 0 ? term(coefficient.sub(1)) : difference(g, ONE);
  return sum([product(g, power(f, lowered), df), product(node, call('log', f), dg)]);
}

function ofCall(node: NodeOf<'call'>, rates: readonly Node[]): Node {
  const { name, parts } = node;
  const outer = OUTER.get(name);
  if (outer) return product(substituted(parse(outer), new Map([['f', parts[0]]])), rates[0]);
  const isLinear =
    LINEAR.includes(name) ||
    (name === 'inverse' && isZero(rates[0])) ||
    (name === 'value' && isZero(rates[1]));
  if (!isLinear) throw new BeyondTheRules(`The chain rule does not reach inside ${name}(…).`);
  return sum(rates.map((rate, k) => (isZero(rate) ? ZERO : call(name, ...parts.with(k, rate)))));
}
