// A formula in Coq's notation, node for node. Nothing is expanded, differentiated or simplified here.
import {
  blaming,
  type Definition,
  entryOf,
  freeIndices,
  freeIndicesOf,
  indicesOf,
  type Node,
  type NodeOf,
  nodesOf,
  spelling,
  splitSymbol,
  withoutBrackets,
} from '#algebra';
import { range } from '#arrays';
import {
  added,
  applied,
  atom,
  divided,
  lambda,
  multiplied,
  negated,
  raised,
  related,
  type Term,
} from './term.js';

/** The value of each index, counted from 1. One that has none is a variable of Coq's. */
export type Indices = Readonly<Record<string, number | undefined>>;

export interface Conventions {
  /** The symbols that are numbers. A stem such as a stands for all its indexed forms. */
  readonly constants: readonly string[];
  readonly definitions: readonly Definition[];
  /** Indices are written out from 1 to this. Without it they are variables, and run below s. */
  readonly size?: number;
  /** Whether a definition's value takes the place of its symbol, where otherwise a `let` would name it. */
  readonly isWrittenOut?: boolean;
  /** What stands in for a part of a formula, by that part's spelling. */
  readonly standIns?: ReadonlyMap<string, Node>;
}

const CONNECTIVES = { and: '/\\', '=>': '->', '<=>': '<->' };

const REAL_FUNCTIONS: Readonly<Record<string, ((...parts: Term[]) => Term) | undefined>> = {
  frac: divided,
  exp: (a) => applied('exp', [a]),
  log: (a) => applied('ln', [a]),
  sqrt: (a) => applied('sqrt', [a]),
  abs: (a) => applied('Rabs', [a]),
  cosh: (a) => applied('cosh', [a]),
  sinh: (a) => applied('sinh', [a]),
  coth: (a) => divided(applied('cosh', [a]), applied('sinh', [a])),
};

export function hasCall(node: Node, name: string): boolean {
  return nodesOf(node).some((part) => part.type === 'call' && part.name === name);
}

/** Reads every symbol as a real number. The translators of fields and of closed forms extend it. */
export class Translator {
  /** The free symbols met so far, with their types in Coq. */
  readonly variables = new Map<string, string>();
  /** The abbreviations met so far, each after those that it uses. */
  readonly abbreviations = new Map<string, string>();

  constructor(protected readonly conventions: Conventions) {}

  /** The propositions that together say what the formula says. */
  assertions(whole: Node): string[] {
    const node = withoutBrackets(whole);
    if (node.type === 'logic') {
      const sides = node.parts.map((side) => `(${this.assertions(side).join(' /\\ ')})`);
      return [sides.join(` ${CONNECTIVES[node.connective]} `)];
    }
    if (node.type !== 'chain') throw new RangeError('An equation or an inequality is expected.');
    const { size } = this.conventions;
    if (size !== undefined) return freeIndices(node, size).flatMap((indices) => this.links(node, indices));
    const free = freeIndicesOf(node).toSorted();
    const bounds = free.map((index) => `(${index} < s)%nat -> `).join('');
    return this.links(node, {}).map((link) =>
      free.length > 0 ? `(forall ${free.join(' ')}, ${bounds}${link})` : link,
    );
  }

  term(written: Node, indices: Indices): Term {
    const node = this.conventions.standIns?.get(spelling(written)) ?? written;
    return blaming(undefined, () => this.translated(node, indices), written.start);
  }

  protected links({ parts, relations }: NodeOf<'chain'>, indices: Indices): string[] {
    const sides = parts.map((side) => this.term(side, indices));
    return relations.map((relation, k) => related(sides[k], relation, sides[k + 1]));
  }

  protected symbol(name: string, indices: Indices): Term {
    const defined = this.definitionOf(name, indices);
    const written = this.written(name, indices);
    if (!defined) return this.free(written);
    const value = this.term(defined.value, defined.indices);
    return defined.isEntry || this.conventions.isWrittenOut ? value : this.abbreviated(written.code, value);
  }

  protected isConstant(name: string): boolean {
    return this.conventions.constants.some((known) => known === name || known === name.split('_')[0]);
  }

  protected free(written: Term): Term {
    this.variables.set(written.code, 'R');
    return written;
  }

  protected abbreviated(name: string, value: Term): Term {
    this.abbreviations.set(name, value.sort === 'field' ? `(${value.code})%F` : value.code);
    return atom(name, value.sort);
  }

  protected call(node: NodeOf<'call'>, indices: Indices): Term {
    if (node.name === 'sum') return this.sum(spelling(node.parts[0]), node.parts[1], indices);
    const apply = Object.hasOwn(REAL_FUNCTIONS, node.name) ? REAL_FUNCTIONS[node.name] : undefined;
    const parts = apply ? node.parts.map((part) => this.term(part, indices)) : [];
    if (!apply || (node.name !== 'frac' && parts[0].sort === 'field'))
      throw new RangeError(`"${spelling(node)}" has no meaning in the Coq library here.`);
    return apply(...parts);
  }

  protected power(base: Node, exponent: string, indices: Indices): Term {
    const value = this.term(base, indices);
    if (/^\d+$/.test(exponent)) return raised(value, exponent);
    if (value.sort === 'number' && exponent === '1/2') return applied('sqrt', [value]);
    if (value.sort === 'number' && exponent === '-1/2') return divided(atom('1'), applied('sqrt', [value]));
    throw new RangeError(`Coq is not given the power ${exponent}.`);
  }

  /** What a symbol abbreviates: a whole definition, or an entry of a list. */
  protected definitionOf(
    name: string,
    indices: Indices,
  ): { value: Node; indices: Indices; isEntry?: boolean } | undefined {
    const { stem, subscripts } = splitSymbol(name);
    const values = subscripts.map((subscript) => indices[subscript] ?? Number(subscript));
    for (const { symbol, value } of this.conventions.definitions) {
      if (splitSymbol(symbol).stem !== stem) continue;
      if (value.type === 'list') return { value: values.reduce(entryOf, value), indices: {}, isEntry: true };
      const own = indicesOf(symbol);
      if (own.length === 0 && symbol === name) return { value, indices: {} };
      if (own.length > 0 && own.length === values.length && values.every(Number.isInteger))
        return { value, indices: Object.fromEntries(own.map((index, k) => [index, values[k]])) };
    }
    return undefined;
  }

  /** a_ij is a_12 where its indices have values, and a_ i j where they are variables. */
  protected written(name: string, indices: Indices): Term {
    const own = indicesOf(name);
    if (own.length === 0) return atom(name);
    const stem = `${splitSymbol(name).stem}_`;
    return own.every((index) => index in indices)
      ? atom(stem + own.map((index) => indices[index]).join(''))
      : applied(
          stem,
          own.map((index) => atom(index)),
        );
  }

  private sum(index: string, summand: Node, indices: Indices): Term {
    const { size } = this.conventions;
    if (size === undefined) {
      const body = lambda(index, this.term(summand, indices));
      return applied(body.sort === 'field' ? 'field_sum' : 'sum', [atom('s'), body], body.sort);
    }
    return range(size)
      .map((k) => this.term(summand, { ...indices, [index]: k + 1 }))
      .reduce((partial, next) => added(partial, '+', next));
  }

  private translated(node: Node, indices: Indices): Term {
    const inner = (part: Node): Term => this.term(part, indices);
    if (node.type === 'number') return atom(node.digits.replace(/^\./, '0.').replace(/\.(?!\d)/, ''));
    if (node.type === 'symbol') return this.symbol(node.name, indices);
    if (node.type === 'call') return this.call(node, indices);
    if (node.type === 'brackets') return inner(node.parts[0]);
    if (node.type === 'negative') return negated(inner(node.parts[0]));
    if (node.type !== 'operation') throw new RangeError('A term is expected.');
    const [first, second] = node.parts;
    if (node.operator === '^') return this.power(first, spelling(withoutBrackets(second)), indices);
    if (node.operator === '*') return multiplied(inner(first), inner(second));
    if (node.operator === '/') return divided(inner(first), inner(second));
    return added(inner(first), node.operator, inner(second));
  }
}
