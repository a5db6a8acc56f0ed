// Formulas on fields, in the vocabulary of Calculus.v.
import { isDerivative, type Node, type NodeOf, spelling, splitSymbol, withoutBrackets } from '#algebra';
import { applied, asField, atom, lambda, multiplied, raised, type Term } from './term.js';
import { hasCall, type Indices, Translator } from './translator.js';

const OPERATORS = ['dx', 'dt', 'd', 'Λ', 'P_N'];

const INTEGRALS: Readonly<Record<string, (...fields: Term[]) => Term>> = {
  integral: (f) => applied('integral', [f]),
  l2: (f, g) => applied('integral', [multiplied(f, g)]),
  h1: (f, g) => applied('h1', [f, g]),
};

const PRODUCT_OF_NORM = new Map([
  ['normL2', INTEGRALS.l2],
  ['normH1', INTEGRALS.h1],
]);

export function isOneForm(node: Node): boolean {
  return hasCall(node, 'd') && !hasCall(node, 'wedge');
}

export class FieldTranslator extends Translator {
  /** The fields that var 0, var 1, ... stand for in a polynomial. */
  private readonly unknowns: string[] = [];

  protected override links(chain: NodeOf<'chain'>, indices: Indices): string[] {
    const links = super.links(chain, indices);
    return isOneForm(chain) ? links.map((link) => `for_both_variations (fun d => ${link})`) : links;
  }

  protected override symbol(name: string, indices: Indices): Term {
    const { stem, subscripts } = splitSymbol(name);
    if (name === 'x' || name === 't') throw new RangeError(`The coordinate ${name} is not a periodic field.`);
    if (!isDerivative(subscripts)) return super.symbol(name, indices);
    const field = asField(this.symbol(stem, indices));
    return subscripts.reduceRight((f, coordinate) => applied(`d${coordinate}`, [f], 'field'), field);
  }

  protected override free(written: Term): Term {
    if (this.isConstant(written.code)) return super.free(written);
    this.variables.set(written.code, 'field');
    return { ...written, sort: 'field' };
  }

  protected override call(node: NodeOf<'call'>, indices: Indices): Term {
    const { name, parts } = node;
    const field = (part: Node): Term => asField(this.term(part, indices));
    if (OPERATORS.includes(name)) return applied(name, parts.map(field), 'field');
    if (Object.hasOwn(INTEGRALS, name)) return INTEGRALS[name](...parts.map(field));
    if (name === 'wedge')
      return applied(
        name,
        parts.map((form) => lambda('d', field(form))),
        'field',
      );
    if (name === 'value') return applied(name, [this.point(parts[1], indices), field(parts[0])]);
    if (name !== 'partial') return super.call(node, indices);
    const polynomial = this.polynomial(node, indices);
    return applied('at_fields', [atom(`[${this.unknowns.join('; ')}]`), atom(polynomial)], 'field');
  }

  /** The square of a norm is its inner product. */
  protected override power(base: Node, exponent: string, indices: Indices): Term {
    const product = base.type === 'call' && PRODUCT_OF_NORM.get(base.name);
    if (!product || Number(exponent) % 2 !== 0) return super.power(base, exponent, indices);
    const f = asField(this.term(base.parts[0], indices));
    return exponent === '2' ? product(f, f) : raised(product(f, f), String(Number(exponent) / 2));
  }

  private point(node: Node, indices: Indices): Term {
    if (node.type !== 'symbol') throw new RangeError(`"${spelling(node)}" is not a fixed point.`);
    const point = this.written(node.name, indices);
    this.variables.set(point.code, 'point');
    return point;
  }

  /** The syntax of a polynomial, for Coq to differentiate. */
  private polynomial(whole: Node, indices: Indices): string {
    const node = withoutBrackets(whole);
    const inner = (part: Node): string => this.polynomial(part, indices);
    const defined = node.type === 'symbol' && this.definitionOf(node.name, indices);
    if (defined) {
      const value = this.polynomial(defined.value, defined.indices);
      if (defined.isEntry) return value;
      return this.abbreviated(`${this.written(node.name, indices).code}_polynomial`, atom(`${value}%P`)).code;
    }
    if (node.type === 'call' && node.name === 'partial') {
      const unknown = /^\(var (\d+)\)$/.exec(inner(node.parts[1]));
      if (unknown) return `(partial ${unknown[1]} ${inner(node.parts[0])}%P)`;
      throw new RangeError(`"${spelling(node.parts[1])}" is not a single field.`);
    }
    const term = this.term(node, indices);
    if (term.sort === 'number') return `(coefficient (${term.code})%R)`;
    if (node.type === 'symbol') {
      if (!this.unknowns.includes(term.code)) this.unknowns.push(term.code);
      return `(var ${this.unknowns.indexOf(term.code)})`;
    }
    if (node.type === 'negative') return `(coefficient (-1) * ${inner(node.parts[0])})`;
    if (node.type !== 'operation') throw new RangeError(`"${spelling(node)}" is not a polynomial.`);
    const [first, second] = node.parts;
    if (node.operator === '^') {
      const factors = Array<string>(Number(spelling(withoutBrackets(second)))).fill(inner(first));
      return `(${factors.join(' * ') || 'coefficient 1'})`;
    }
    if (node.operator === '/')
      return `(${inner(first)} * coefficient (/ (${this.term(second, indices).code})))`;
    const operator = node.operator === '-' ? '+ coefficient (-1) *' : node.operator;
    return `(${inner(first)} ${operator} ${inner(second)})`;
  }
}
