import { type Node, nodesOf } from './language/tree.js';
import { treeOf } from './polynomial-tree.js';
import { Reader } from './reader.js';
import { inPowersOfD } from './space.js';

const known = new WeakMap<Node, readonly Node[]>();

/** The coefficients of 1, ∂, ∂², … in an operator such as 1 − α²∂². */
export function coefficientsOf(operator: Node): readonly Node[] {
  const constants = (): string[] =>
    nodesOf(operator).flatMap((node) => (node.type === 'symbol' ? node.name : []));
  const coefficients =
    known.get(operator) ?? inPowersOfD(new Reader({ constants: constants() }).node(operator, {})).map(treeOf);
  known.set(operator, coefficients);
  return coefficients;
}
