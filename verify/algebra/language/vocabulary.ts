// Whether a text that someone typed is a formula in the paper's symbols.
import type { Formulary, Notation } from '#spec/formula';
import { didYouMean } from '#text/suggest';
import { arityOf, functionNames } from './notation.js';
import { parse } from './parse.js';
import { BINDERS, isDerivative, isIndex, splitSymbol } from './symbols.js';
import { FormulaError, type Node, type NodeOf, nodesOf, partsOf, spelling, withoutBrackets } from './tree.js';

/** A mean within a mean is a variance. One more, and the cost is the cube of the sample's size. */
const MOST_NESTED = 2;
const GREATEST_POWER = 64;

/** u_xt stands for u, and a_ji for a_ij. */
function familyOf(symbol: string): string {
  const { stem, subscripts } = splitSymbol(symbol);
  if (isDerivative(subscripts)) return stem;
  return subscripts.length > 0 && subscripts.every(isIndex)
    ? `${stem}_${'ij'.slice(0, subscripts.length)}`
    : symbol;
}

export function symbolsIn(text: string): string[] {
  return nodesOf(parse(text)).flatMap((node) => (node.type === 'symbol' ? [familyOf(node.name)] : []));
}

/** The names that a formula may use. */
interface Vocabulary {
  readonly symbols: ReadonlySet<string>;
  readonly notation: Notation;
}

function isKnown(symbol: string, { symbols }: Vocabulary): boolean {
  return symbols.has(familyOf(symbol)) || symbols.has(symbol.replace(/_\d$/, '_i'));
}

/** Throws a FormulaError at the first place where the text is not a formula in the paper's symbols. */
export function requireReadable(text: string, { texts, notation = {} }: Formulary): void {
  const symbols = new Set(['inf', 'π', ...Object.values(texts).flatMap(symbolsIn)]);
  requireAssertion(parse(text), { symbols, notation }, []);
}

function requireAssertion(whole: Node, known: Vocabulary, bound: readonly string[]): void {
  const node = withoutBrackets(whole);
  if (node.type === 'logic') node.parts.forEach((part) => requireAssertion(part, known, bound));
  else if (node.type === 'chain') node.parts.forEach((part) => requireTerm(part, known, bound));
  else throw new FormulaError('A formula needs one of =, <=, <, >= and >.', node.end);
}

function requireTerm(node: Node, known: Vocabulary, bound: readonly string[]): void {
  const refuse = (message: string, at: Node = node): never => {
    throw new FormulaError(message, at.start);
  };
  if (node.type === 'call') return requireCall(node, known, bound);
  if (node.type === 'chain' || node.type === 'logic') refuse('A term is expected here, not a relation.');
  if (node.type === 'number' && !/^[\d.]{1,40}(e[+-]?\d\d?)?$/.test(node.digits))
    refuse('This number is beyond the limit of 40 digits and an exponent of 99.');
  if (node.type === 'symbol' && !isKnown(node.name, known))
    refuse(
      `The paper has no symbol "${node.name}".${node.name.length > 2 ? didYouMean(node.name, [...known.symbols]) : ''}`,
    );
  if (node.type === 'operation' && node.operator === '^' && Number(spelling(node.parts[1])) > GREATEST_POWER)
    refuse(`The limit on an exponent is ${GREATEST_POWER}.`, node.parts[1]);
  partsOf(node).forEach((part) => requireTerm(part, known, bound));
}

function requireCall(
  { name, parts, start }: NodeOf<'call'>,
  known: Vocabulary,
  bound: readonly string[],
): void {
  const arity = arityOf(name, known.notation);
  if (arity === undefined) {
    const hint = isKnown(name, known)
      ? ' To multiply, put a space before the bracket.'
      : didYouMean(name, functionNames(known.notation));
    throw new FormulaError(`There is no function "${name}".${hint}`, start);
  }
  if (arity !== parts.length)
    throw new FormulaError(
      `"${name}" takes ${arity} argument${arity === 1 ? '' : 's'}, not ${parts.length}.`,
      start,
    );
  const isBinder = BINDERS.includes(name);
  if (isBinder && parts[0].type !== 'symbol')
    throw new FormulaError(`"${name}" takes its variable first.`, parts[0].start);
  const variable = isBinder ? spelling(parts[0]) : ['E', 'Prob'].includes(name) && 'paths';
  const inner = variable ? [...bound, variable] : bound;
  if (inner.filter((other) => other === variable).length > MOST_NESTED)
    throw new FormulaError(`The limit is ${MOST_NESTED} of these within one another.`, start);
  for (const part of parts) {
    const isEvent = ['chain', 'logic'].includes(withoutBrackets(part).type);
    if (isEvent || name === 'Prob') requireAssertion(part, known, inner);
    else requireTerm(part, known, inner);
  }
}
