// Subscripts: derivatives, indices, and the sides of a definition.
import { range } from '#arrays';
import { parse } from './parse.js';
import { FormulaError, type Node, partsOf } from './tree.js';

/** The value of each index, counted from 1. */
export type Indices = Readonly<Record<string, number>>;

/** These take a variable first, which is bound in what follows. */
export const BINDERS: readonly string[] = ['sum', 'sup', 'inf', 'int', 'lim', 'limsup', 'liminf'];

/** "a_ij" is the stem "a" with the subscripts "i" and "j". */
export function splitSymbol(symbol: string): { stem: string; subscripts: string[] } {
  const [stem, subscripts = ''] = symbol.split('_');
  return { stem, subscripts: [...subscripts] };
}

export function isIndex(subscript: string): boolean {
  return subscript === 'i' || subscript === 'j';
}

export function isDerivative(subscripts: readonly string[]): boolean {
  return subscripts.length > 0 && subscripts.every((subscript) => subscript === 'x' || subscript === 't');
}

/** The indices of a symbol. τ_inf has none. */
export function indicesOf(symbol: string): string[] {
  const { subscripts } = splitSymbol(symbol);
  return subscripts.every(isIndex) ? subscripts : [];
}

/** A check asks about the same tree for every datum that it tries. */
const knownIndices = new WeakMap<Node, readonly string[]>();

/** The indices that stand outside every sum over them. */
export function freeIndicesOf(node: Node): readonly string[] {
  const indices = knownIndices.get(node) ?? findFreeIndices(node);
  knownIndices.set(node, indices);
  return indices;
}

function findFreeIndices(node: Node): string[] {
  if (node.type === 'symbol') return indicesOf(node.name);
  const [first] = partsOf(node);
  const bound = node.type === 'call' && BINDERS.includes(node.name) && first.type === 'symbol' && first.name;
  return [...new Set(partsOf(node).flatMap(freeIndicesOf))].filter((index) => index !== bound);
}

/** All values, from 1 to `size`, of the free indices. */
export function freeIndices(node: Node, size: number): Indices[] {
  return freeIndicesOf(node).reduce<Indices[]>(
    (partly, index) => partly.flatMap((bound) => range(size).map((k) => ({ ...bound, [index]: k + 1 }))),
    [{}],
  );
}

/** " for i = 1, j = 2", or nothing. */
export function describeIndices(indices: Indices): string {
  const values = Object.entries(indices).map(([index, value]) => `${index} = ${value}`);
  return values.length > 0 ? ` for ${values.join(', ')}` : '';
}

/** A formula such as "H = u^2", "U_i = U + τ Q_i" or "z = [u, φ]", whose left side abbreviates the right. */
export interface Definition {
  readonly symbol: string;
  readonly value: Node;
}

export function definitionIn(text: string): Definition | undefined {
  const tree = parse(text);
  if (tree.type !== 'chain' || tree.relations.join() !== '=') return undefined;
  const [left, value] = tree.parts;
  return left.type === 'symbol' ? { symbol: left.name, value } : undefined;
}

export function requireDefinition(text: string): Definition {
  const definition = definitionIn(text);
  if (!definition) throw new FormulaError('A definition has one symbol, one "=" and then its value.');
  return definition;
}

/** The k-th entry of a list, counted from 1. */
export function entryOf(list: Node, k: number): Node {
  const entry = list.type === 'list' && k >= 1 ? list.parts.at(k - 1) : undefined;
  if (!entry) throw new FormulaError(`There is no entry ${k} here.`, list.start);
  return entry;
}
