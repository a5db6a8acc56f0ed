// Formulas on fields, in the vocabulary of Calculus.v.
import { indicesOf, isDerivative, type Node, type NodeOf, spelling, splitSymbol } from '#algebra';
import { PolynomialTranslator } from './polynomials.js';
import { applied, asField, atom, lambda, multiplied, raised, type Term } from './term.js';
import { hasCall, Translator } from './translator.js';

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
  private readonly polynomials = new PolynomialTranslator(this.conventions, this);

  protected override links(chain: NodeOf<'chain'>): string[] {
    const links = super.links(chain);
    return isOneForm(chain) ? links.map((link) => `for_both_variations (fun d => ${link})`) : links;
  }

  protected override symbol(name: string): Term {
    const { stem, subscripts } = splitSymbol(name);
    if (name === 'x' || name === 't') throw new RangeError(`The coordinate ${name} is not a periodic field.`);
    if (!isDerivative(subscripts)) return super.symbol(name);
    const field = asField(this.symbol(stem));
    return subscripts.reduceRight((f, coordinate) => applied(`d${coordinate}`, [f], 'field'), field);
  }

  protected override free(name: string): Term {
    return this.declared(name, this.isConstant(name) ? 'R' : 'field');
  }

  protected override call(node: NodeOf<'call'>): Term {
    const { name, parts } = node;
    const field = (part: Node): Term => asField(this.term(part));
    if (OPERATORS.includes(name)) return applied(name, parts.map(field), 'field');
    if (Object.hasOwn(INTEGRALS, name)) return INTEGRALS[name](...parts.map(field));
    if (name === 'wedge')
      return applied(
        name,
        parts.map((form) => oneForm(field(form))),
        'field',
      );
    if (name === 'value') return applied(name, [this.point(parts[1]), field(parts[0])]);
    if (name !== 'partial') return super.call(node);
    return applied('at_fields', [this.polynomials.term(node)], 'field');
  }

  /** The square of a norm is its inner product. */
  protected override power(base: Node, exponent: string): Term {
    const product = base.type === 'call' && PRODUCT_OF_NORM.get(base.name);
    if (!product || Number(exponent) % 2 !== 0) return super.power(base, exponent);
    const f = asField(this.term(base.parts[0]));
    return exponent === '2' ? product(f, f) : raised(product(f, f), String(Number(exponent) / 2));
  }

  private point(node: Node): Term {
    if (node.type !== 'symbol') throw new RangeError(`"${spelling(node)}" is not a fixed point.`);
    return applied(
      this.declared(node.name, 'point').code,
      indicesOf(node.name).map((index) => atom(index)),
    );
  }
}

/** A one-form is a function of the variation d. The library's d u is short for the simplest one. */
function oneForm(form: Term): Term {
  return /^d (\S+|\(\S+ [ij]\))$/.test(form.code) ? form : lambda('d', form);
}
