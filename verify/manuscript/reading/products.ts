// How far an operator or a slash reaches in a product. Where mathematicians differ, we refuse.
import { settledBy, type Cursor } from './cursor.js';
import {
  asOperator,
  composed,
  isOperator,
  product,
  quotient,
  type Operator,
  type Term,
  type Value,
} from './terms.js';

export interface Factor {
  readonly value: Value;
  readonly tex: string;
  /** The sign before it: "/", "*", or none. */
  readonly joint: string;
  /** It begins with a bracket. */
  readonly bracketed: boolean;
  readonly raised: boolean;
}

const isConstant = ({ value }: Factor): boolean =>
  !isOperator(value) && !value.varies && !value.differentials;
const isDifferential = ({ tex }: Factor): boolean => /^(\\circ ?)?(d[\p{L}\\]|\\dot)/u.test(tex);

export class Product {
  /** An operator was applied to a factor without brackets, which in a sum of operators may be a composition. */
  appliesLoosely = false;

  constructor(
    private readonly factors: Factor[],
    private readonly cursor: Cursor,
  ) {}

  value(): Value {
    const tex = this.factors.map((factor) => factor.joint + factor.tex).join(' ');
    let terms: Term[] = [];
    for (let factor = this.factors.shift(); factor; factor = this.factors.shift()) {
      const value = this.applied(factor);
      const [after] = this.factors;
      if (isOperator(value)) {
        if (factor.joint === '/') this.cursor.refuse(`${tex} divides by an operator.`);
        return terms.length > 0 ? composed(asOperator(product(terms)), value) : value;
      }
      if (factor.joint !== '/') terms.push(value);
      else if (value.differentials > 0) this.cursor.refuse(`${tex} divides by a differential.`);
      else if (after && after.joint !== '*' && !isDifferential(after))
        this.ambiguous(tex, 'it is not clear how much stands under the slash');
      else terms = [quotient(product(terms), value)];
    }
    return product(terms);
  }

  /** A factor, and if it is an operator, with the operand that follows. */
  private applied({ value: operator, tex }: Factor): Value {
    if (!isOperator(operator) || this.factors.length === 0) return operator;
    const constants: Factor[] = [];
    const leads = ([first, second]: Factor[]): boolean =>
      second?.joint === '' && isConstant(first) && !first.bracketed && !isDifferential(second);
    while (leads(this.factors)) constants.push(...this.factors.splice(0, 1));
    const [operand] = this.factors.splice(0, 1);
    const written = [tex, ...constants.map((it) => it.tex), operand.tex].join(' ');
    if ((constants[0] ?? operand).joint) this.ambiguous(written, `${tex} has no operand`);
    const coefficient = product(constants.map(({ value }) => value as Term));
    const inner = this.applied(operand);
    if (isOperator(inner)) return composed(operator, composed(asOperator(coefficient), inner));
    if (!isOperator(operand.value)) this.requireClearReach(operator, operand, constants.length > 0, written);
    else if (operator.kind === 'mean' || operator.kind === 'rate' || operand.value.kind === 'function')
      this.requireClearEnd(operator, written);
    return operator.apply(product([coefficient, inner]));
  }

  private requireClearReach(
    operator: Operator,
    operand: Factor,
    afterConstants: boolean,
    written: string,
  ): void {
    const { kind } = operator;
    const takesPower = operand.bracketed ? kind === 'rate' : kind !== 'derivative' && kind !== 'smoothing';
    if (operand.raised && !takesPower && !/^(\\\||\|\||e\^)/.test(operand.tex))
      this.ambiguous(written, 'the power may be taken before the operator or after it');
    if (kind === 'function' && afterConstants && operand.tex !== 'x')
      this.ambiguous(written, "it is not clear where the function's argument ends");
    if (operand.bracketed && !afterConstants) return;
    this.appliesLoosely = true;
    this.requireClearEnd(operator, written);
  }

  /** All read ∂u ∂v and sin u cos u as products of two factors. */
  private requireClearEnd({ kind }: Operator, written: string): void {
    const next = this.factors.find((factor) => kind === 'function' || !isConstant(factor));
    if (!next || isDifferential(next) || next.joint === '*') return;
    if (!isOperator(next.value) || next.value.kind !== kind || next.joint === '/')
      this.ambiguous(`${written} ${next.joint}${next.tex}`, `the operator may or may not act on ${next.tex}`);
  }

  private ambiguous(tex: string, why: string): never {
    this.cursor.refuse(`${tex} is ambiguous: ${why}. ${settledBy(tex, '...')}`);
  }
}
