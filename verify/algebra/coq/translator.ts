// A formula in Coq's notation, node for node. Nothing is expanded, differentiated or simplified here.
import {
  blaming,
  type Definition,
  entryOf,
  freeIndicesOf,
  indicesOf,
  type Node,
  type NodeOf,
  nodesOf,
  spelling,
  splitSymbol,
  withoutBrackets,
} from '#algebra';
import {
  added,
  applied,
  asField,
  atom,
  divided,
  lambda,
  listed,
  multiplied,
  negated,
  raised,
  related,
  scoped,
  type Term,
} from './term.js';

export interface Conventions {
  /** The symbols that are numbers. A stem such as a stands for all its indexed forms. */
  readonly constants: readonly string[];
  readonly definitions: readonly Definition[];
  /** How many values an index takes. Without it there are s. */
  readonly size?: number;
  /** The arguments of the symbols that are functions, such as the time and the outcome ω, over which E takes its mean. */
  readonly arguments?: ReadonlyMap<string, readonly string[]>;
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

/** a_ij is the family a_ at i and j. */
function familyOf(name: string): string {
  return indicesOf(name).length > 0 ? `${splitSymbol(name).stem}_` : name;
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
    const free = freeIndicesOf(node).toSorted();
    return this.links(node).map((link) => this.quantified(free, link));
  }

  term(written: Node): Term {
    const node = this.conventions.standIns?.get(spelling(written)) ?? written;
    return blaming(undefined, () => this.translated(node), written.start);
  }

  /** The abbreviations, as they stand before a proposition or a term. */
  lets(): string[] {
    return [...this.abbreviations].map(([name, value]) => `let ${name} := ${value} in`);
  }

  protected links({ parts, relations }: NodeOf<'chain'>): string[] {
    const sides = parts.map((side) => this.term(side));
    return relations.map((relation, k) => related(sides[k], relation, sides[k + 1]));
  }

  protected symbol(name: string): Term {
    const { stem, subscripts } = splitSymbol(name);
    const list = /_\d+$/.test(name) ? this.definitionOf(`${stem}_i`)?.value : undefined;
    // The paper counts from 1 and Coq from 0, so z_2 is written out.
    if (list?.type === 'list') return this.term(subscripts.map(Number).reduce<Node>(entryOf, list));
    const definition = this.definitionOf(name);
    const head = definition ? this.abbreviated(familyOf(name), this.valueOf(definition)) : this.free(name);
    const places = [...indicesOf(name), ...(this.conventions.arguments?.get(familyOf(name)) ?? [])];
    return places.length > 0
      ? applied(
          head.code,
          places.map((place) => atom(place)),
          head.sort,
        )
      : head;
  }

  protected isConstant(name: string): boolean {
    return this.conventions.constants.some((known) => known === name || known === name.split('_')[0]);
  }

  protected free(name: string): Term {
    return this.declared(name, 'R');
  }

  protected declared(name: string, type: string): Term {
    this.variables.set(familyOf(name), 'nat -> '.repeat(indicesOf(name).length) + type);
    return atom(familyOf(name), type === 'field' ? 'field' : 'number');
  }

  protected abbreviated(name: string, value: Term): Term {
    this.abbreviations.set(name, value.sort === 'field' ? scoped(value, 'F') : value.code);
    return atom(name, value.sort);
  }

  protected call(node: NodeOf<'call'>): Term {
    if (node.name === 'sum') return this.sum(spelling(node.parts[0]), node.parts[1]);
    if (node.name === 'E' && this.conventions.arguments?.size)
      return applied('E', [lambda('ω', this.term(node.parts[0]))]);
    const apply = Object.hasOwn(REAL_FUNCTIONS, node.name) ? REAL_FUNCTIONS[node.name] : undefined;
    const parts = apply ? node.parts.map((part) => this.term(part)) : [];
    if (!apply || (node.name !== 'frac' && parts[0].sort === 'field'))
      throw new RangeError(`"${spelling(node)}" has no meaning in the Coq library here.`);
    return apply(...parts);
  }

  protected power(base: Node, exponent: string): Term {
    const value = this.term(base);
    if (/^\d+$/.test(exponent)) return raised(value, exponent);
    if (value.sort === 'number' && exponent === '1/2') return applied('sqrt', [value]);
    if (value.sort === 'number' && exponent === '-1/2') return divided(atom('1'), applied('sqrt', [value]));
    throw new RangeError(`Coq is not given the power ${exponent}.`);
  }

  /** The list z defines z_i, and so does a formula for z_i or z_j. */
  protected definitionOf(name: string): Definition | undefined {
    return this.conventions.definitions.find(
      ({ symbol, value }) => (value.type === 'list' ? `${symbol}_` : familyOf(symbol)) === familyOf(name),
    );
  }

  /** A list is one of fields, and a matrix one of numbers. */
  private valueOf({ symbol, value }: Definition): Term {
    if (value.type !== 'list')
      return indicesOf(symbol).length > 0
        ? lambda(indicesOf(symbol).join(' '), this.term(value))
        : this.term(value);
    if (value.parts[0].type !== 'list')
      return applied('entry', [this.list(value, (part) => asField(this.term(part)))], 'field');
    return applied('matrix', [this.list(value, (row) => this.list(row, (part) => this.term(part)))]);
  }

  private list(node: Node, entry: (part: Node) => Term): Term {
    if (node.type !== 'list' || node.parts.length !== this.conventions.size)
      throw new RangeError('A list needs one entry for each value of an index.');
    return listed(node.parts.map(entry));
  }

  private quantified(indices: readonly string[], link: string): string {
    const { size } = this.conventions;
    if (size !== undefined)
      return indices.reduceRight((body, index) => `for_each_index ${size} (fun ${index} => ${body})`, link);
    const bounds = indices.map((index) => `(${index} < s)%nat -> `).join('');
    return indices.length > 0 ? `(forall ${indices.join(' ')}, ${bounds}${link})` : link;
  }

  private sum(index: string, summand: Node): Term {
    const body = lambda(index, this.term(summand));
    const count = atom(String(this.conventions.size ?? 's'));
    if (body.sort === 'field') return applied('field_sum', [count, body], 'field');
    return applied('sum', [count, this.conventions.size ? atom(scoped(body, 'R')) : body]);
  }

  private translated(node: Node): Term {
    const inner = (part: Node): Term => this.term(part);
    if (node.type === 'number') return atom(node.digits.replace(/^\./, '0.').replace(/\.(?!\d)/, ''));
    if (node.type === 'symbol') return this.symbol(node.name);
    if (node.type === 'call') return this.call(node);
    if (node.type === 'brackets') return inner(node.parts[0]);
    if (node.type === 'negative') return negated(inner(node.parts[0]));
    if (node.type !== 'operation') throw new RangeError('A term is expected.');
    const [first, second] = node.parts;
    if (node.operator === '^') return this.power(first, spelling(withoutBrackets(second)));
    if (node.operator === '*') return multiplied(inner(first), inner(second));
    if (node.operator === '/') return divided(inner(first), inner(second));
    return added(inner(first), node.operator, inner(second));
  }
}
