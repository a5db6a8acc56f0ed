// A polynomial as a formula, to be typeset, printed or evaluated.
import { call, ONE, power, product, quotient, repeated, sum, symbol, term } from './language/build.js';
import type { Node } from './language/tree.js';
import type { Value } from './numerical/amount.js';
import { Evaluator } from './numerical/evaluate.js';
import { type Scope, Surroundings } from './numerical/scope.js';
import type { Polynomial, Term } from './polynomial.js';
import { isUniform, type Variable } from './variable.js';

/** The terms as they stand, without collecting like ones. */
export function treeOf({ terms }: { readonly terms: readonly Term[] }): Node {
  return sum(terms.map(({ coefficient, factors }) => product(term(coefficient), treeOfProduct(factors))));
}

export function valueOf(f: Polynomial, scope: Scope): Value {
  return new Evaluator(() => undefined).amount(treeOf(f), new Surroundings(scope)).value;
}

/** Σ cₖ ∂ᵏ */
export function treeOfOperator(coefficients: readonly Polynomial[]): Node {
  return sum(coefficients.map((c, k) => product(treeOf(c), power(symbol('∂'), term(k)))));
}

export function treeOfProduct(factors: readonly Variable[]): Node {
  // Constants stand first and operators last, where no factor can seem to be their argument.
  const rank = (v: Variable): number =>
    v.source.kind === 'field' ? 1 : isUniform(v) && v.source.kind !== 'functional' ? 0 : 2;
  const plain = factors.filter(({ isForm }) => !isForm).sort((one, other) => rank(one) - rank(other));
  const powers = (below: boolean): Node[] =>
    [...new Map(plain.map((v) => [v.name, v])).values()]
      .filter(({ source }) => below === (source.kind === 'function' && source.operator === 'reciprocal'))
      .map((v) => power(treeOfVariable(v), term(plain.filter(({ name }) => name === v.name).length)));
  const forms = factors.filter(({ isForm }) => isForm).map(treeOfVariable);
  const wedge = forms.length > 0 ? forms.reduce((α, β) => call('wedge', α, β)) : ONE;
  return quotient(product(...powers(false), wedge), product(...powers(true)));
}

/** Of 1/f it gives f. */
function treeOfVariable({ stem, source, x, t, varied }: Variable): Node {
  if (source.kind === 'function' && source.operator === 'exp' && source.argument.terms.length === 1) {
    const [{ coefficient, factors }] = source.argument.terms;
    const inner = factors.at(0)?.source;
    if (factors.length === 1 && inner?.kind === 'function' && inner.operator === 'log')
      return power(treeOf(inner.argument), term(coefficient));
  }
  if (source.kind === 'function')
    return source.operator === 'reciprocal'
      ? treeOf(source.argument)
      : call(source.operator, treeOf(source.argument));
  if (source.kind === 'functional')
    return source.point
      ? call('value', treeOf(source.of), treeOf(source.point))
      : call('integral', treeOf(source.of));
  if (source.kind === 'multiplier') {
    const { operator, argument } = source;
    const image =
      typeof operator === 'string'
        ? call(operator, treeOf(argument))
        : call('inverse', treeOfOperator(operator.coefficients), treeOf(argument));
    return repeated('dx', image, x);
  }
  const inTime =
    stem.includes('_') || t === 0 ? repeated('dt', symbol(stem), t) : symbol(`${stem}_${'t'.repeat(t)}`);
  const jet = repeated('dx', inTime, x);
  return varied ? call('d', jet) : jet;
}
