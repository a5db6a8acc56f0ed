// Using an equation: it is solved for one variable, which is then replaced wherever it or a derivative of it stands.
import { elementary } from './elementary.js';
import { Polynomial } from './polynomial.js';
import { dx, invertedBy, multiplier, partial } from './space.js';
import { type Variable, withDerivatives } from './variable.js';
import { d, dt } from './variation.js';

export interface Rule {
  readonly unknown: Variable;
  readonly value: Polynomial;
}

/** The rule that f = 0 gives. There is none unless the unknown stands alone in f, with a number for its coefficient. */
export function solve(f: Polynomial, unknown: Variable): Rule | undefined {
  const { terms } = partial(f, unknown);
  if (terms.length !== 1 || terms[0].factors.length > 0) return undefined;
  return { unknown, value: Polynomial.of(unknown).minus(f.divided(terms[0].coefficient)) };
}

/** f with the rules, and ∂ₓ²Λg = Λg − g and its like, applied until none applies. */
export function rewrite(f: Polynomial, rules: readonly Rule[]): Polynomial {
  return f.substitute((v) => {
    const replacement = rewriteOnce(v, rules);
    return replacement ? rewrite(replacement, rules) : Polynomial.of(v);
  });
}

function rewriteOnce(v: Variable, rules: readonly Rule[]): Polynomial | undefined {
  const rule = rules.find(({ unknown }) => isDerivativeOf(v, unknown));
  if (rule) {
    const derived = dt(dx(rule.value, v.x - rule.unknown.x), v.t - rule.unknown.t);
    return v.varied === rule.unknown.varied ? derived : d(derived);
  }
  const { source } = v;
  if (!('argument' in source)) return undefined;
  const argument = rewrite(source.argument, rules);
  if (!argument.minus(source.argument).isZero()) {
    return source.kind === 'function'
      ? elementary(source.operator, argument)
      : dx(multiplier(source.operator, argument), v.x);
  }
  if (source.kind === 'function' || source.operator === 'P_N') return undefined;
  const coefficients = invertedBy(source.operator);
  const order = coefficients.length - 1;
  if (v.x < order) return undefined;
  const lower = coefficients.slice(0, order).map((c, x) => c.times(Polynomial.of(withDerivatives(v, { x }))));
  const highest = argument.minus(Polynomial.sum(lower)).times(elementary('reciprocal', coefficients[order]));
  return dx(highest, v.x - order);
}

function isDerivativeOf(v: Variable, base: Variable): boolean {
  return v.stem === base.stem && v.x >= base.x && v.t >= base.t && (v.varied || !base.varied);
}
