// The language has several ways to say one thing. The chain rule and the prover get only one.
import { type Node, parse, spelling } from '#algebra';
import {
  call,
  factorsOf,
  power,
  quotient,
  rebuilt,
  repeated,
  substituted,
  symbol,
  term,
} from '#algebra/language/build';
import { withoutDerivatives } from './spelling.js';

const SQUARED_NORMS = new Map(
  Object.entries({
    normL2: 'l2(f, f)',
    normH1: 'h1(f, f)',
    normH2: 'l2(f - f_xx, f - f_xx)',
    normH3: 'h1(f - f_xx, f - f_xx)',
  }),
);

/** The tree with dt for every time derivative, inner products for norms, and `values` in the place of their names. */
export function unabbreviated(tree: Node, values: ReadonlyMap<string, Node>, isEDeclared: boolean): Node {
  return rebuilt(tree, (node, [first, second]) => {
    if (node.type === 'symbol') {
      const { name, derivatives } = withoutDerivatives(node.name);
      const times = derivatives.replaceAll('x', '').length;
      return repeated(
        'dx',
        repeated('dt', values.get(name) ?? symbol(name), times),
        derivatives.length - times,
      );
    }
    if (node.type === 'operation' && node.operator === '^') {
      if (!isEDeclared && spelling(first) === 'e') return call('exp', second);
      const { coefficient, factors } = factorsOf(second);
      const isRoot =
        first.type === 'call' && first.name === 'sqrt' && SQUARED_NORMS.has(nameOf(node.parts[0]));
      return isRoot && factors.length === 0 ? power(first.parts[0], term(coefficient.div(2))) : undefined;
    }
    if (nameOf(node) === 'frac') return quotient(first, second);
    const square = SQUARED_NORMS.get(nameOf(node));
    return square === undefined
      ? undefined
      : call('sqrt', substituted(parse(square), new Map([['f', first]])));
  });
}

function nameOf(node: Node): string {
  const inner = node.type === 'brackets' ? node.parts[0] : node;
  return inner.type === 'call' ? inner.name : '';
}
