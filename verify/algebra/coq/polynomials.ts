// What a partial derivative is taken of: the syntax of a polynomial, for Coq to differentiate.
import { indicesOf, type Node, type NodeOf, parse, spelling, withoutBrackets } from '#algebra';
import { applied, asField, atom, scoped, type Term } from './term.js';
import { type Conventions, Translator } from './translator.js';

/** Its names begin with an underscore: _u is the variable that stands for the field u. */
export class PolynomialTranslator extends Translator {
  private readonly unknowns: string[] = [];

  /** The statement's own translator collects the variables and the abbreviations. */
  constructor(
    conventions: Conventions,
    private readonly fields: Translator,
  ) {
    super(conventions);
  }

  protected override free(name: string): Term {
    if (indicesOf(name).length > 0) throw new RangeError(`A polynomial cannot hold ${name}.`);
    const field = this.fields.term(parse(name));
    if (field.sort === 'number') return field;
    if (!this.unknowns.includes(name)) this.unknowns.push(name);
    this.fields.abbreviations.set(`_${name}`, applied(`var ${this.unknowns.indexOf(name)}`, [field]).code);
    return atom(`_${name}`, 'field');
  }

  protected override abbreviated(name: string, value: Term): Term {
    const own = `_${name.replace(/_$/, '')}`;
    const code = value.sort === 'field' ? asPolynomial(value) : value.code;
    this.fields.abbreviations.set(own, code);
    return atom(own, value.sort);
  }

  protected override call(node: NodeOf<'call'>): Term {
    if (node.name !== 'partial') throw new RangeError(`"${spelling(node)}" is not a polynomial.`);
    const [of, by] = node.parts.map(withoutBrackets);
    const list = by.type === 'symbol' ? this.definitionOf(by.name)?.value : undefined;
    if (!(list?.type === 'list' ? list.parts : [by]).every((part) => this.isVariable(part)))
      throw new RangeError(`"${spelling(by)}" is not a single field.`);
    const variable = this.term(by);
    return applied('partial', [variable, atom(asPolynomial(this.term(of)))], 'field');
  }

  private isVariable(node: Node): boolean {
    return node.type === 'symbol' && !this.definitionOf(node.name) && !this.isConstant(node.name);
  }
}

function asPolynomial(term: Term): string {
  return scoped(asField(term), 'P').replace(/\b(const|entry) /g, 'polynomial_$1 ');
}
