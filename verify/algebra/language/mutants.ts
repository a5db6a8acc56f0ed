// The texts that differ from a formula in one sign, one coefficient or one exponent.
import { parse } from './parse.js';
import { isSum, type Node, nodesOf, partsOf, summandsOf, withoutBrackets } from './tree.js';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** An identity is as wrong with a number raised as lowered. An inequality may be only one way, so it gets `bothWays`. */
export function mutantsOf(text: string, bothWays: boolean, keepsLeftSide: boolean): string[] {
  const tree = parse(text);
  const changeable = keepsLeftSide ? partsOf(tree).slice(1) : [tree];
  const nodes = changeable.flatMap(nodesOf);
  const sums = [...(keepsLeftSide ? changeable : []), ...nodes.flatMap(sumsIn)];
  const edits = [
    ...nodes.flatMap((node) => signsTurned(node, text)),
    ...nodes.flatMap((node) => numbersMoved(node, bothWays)),
    ...sums.flatMap((sum) => unwrittenChanged(sum, bothWays)),
  ].sort((one, other) => one.start - other.start);
  return [...new Set(edits.map(({ start, end, text: put }) => text.slice(0, start) + put + text.slice(end)))];
}

function signsTurned(node: Node, text: string): Edit[] {
  if (node.type === 'negative') return [{ start: node.start, end: node.start + 1, text: '' }];
  if (node.type !== 'operation' || !isSum(node)) return [];
  const start = text.indexOf(node.operator, node.parts[0].end);
  return [{ start, end: start + 1, text: node.operator === '+' ? '-' : '+' }];
}

/** By one unit of the last digit. Nothing is lowered to zero, which a denominator could not be. */
function numbersMoved(node: Node, bothWays: boolean): Edit[] {
  if (node.type !== 'number') return [];
  const decimals = node.digits.split('.').at(1)?.length ?? 0;
  return (bothWays ? [1, -1] : [1])
    .map((units) => Number(node.digits) + units / 10 ** decimals)
    .filter((value) => value > 1e-9)
    .map((value) => ({ start: node.start, end: node.end, text: value.toFixed(decimals) }));
}

/** The parts whose terms have a sign and a coefficient, written or not: sides, entries, and sums. */
function sumsIn(node: Node): readonly Node[] {
  if (node.type === 'chain' || node.type === 'list') return node.parts.filter(({ type }) => type !== 'list');
  return isSum(node) ? [] : partsOf(node).filter(isSum);
}

/** The + before a first term, and the 1 before a term that has no number. */
function unwrittenChanged(sum: Node, bothWays: boolean): Edit[] {
  if (sum.type === 'list') return [];
  const before = ({ start }: Node, text: string): Edit => ({ start, end: start, text });
  const terms = summandsOf(sum).map(({ node }) => node);
  const isZero = sum.type === 'number' && Number(sum.digits) === 0;
  return [
    ...(terms[0].start === sum.start && !isZero ? [before(sum, '-')] : []),
    ...terms
      .filter((term) => !hasCoefficient(term))
      .flatMap((term) => (bothWays ? ['2 ', '1/2 '] : ['2 ']).map((factor) => before(term, factor))),
  ];
}

function hasCoefficient(term: Node): boolean {
  const node = withoutBrackets(term);
  if (node.type === 'operation' && (node.operator === '*' || node.operator === '/'))
    return hasCoefficient(node.parts[0]);
  return node.type === 'number' || (node.type === 'symbol' && node.name === 'inf');
}
