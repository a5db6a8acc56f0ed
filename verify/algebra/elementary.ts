// exp, log, sin, cos and 1/f, with as much of their algebra as closed-form solutions need.
import { presume } from './audit.js';
import { Polynomial } from './polynomial.js';
import { type Elementary, variable, type Variable } from './variable.js';

export function elementary(operator: Elementary, argument: Polynomial): Polynomial {
  const isZero = withoutDenominators(argument).isZero();
  const isSingular = operator === 'log' || operator === 'reciprocal';
  if (isZero && isSingular) throw new RangeError(`The ${operator} of zero is not defined.`);
  if (isZero) return Polynomial.number(operator === 'sin' ? 0 : 1);
  const [{ coefficient, factors }, another] = argument.terms;
  if (operator === 'reciprocal' && !another && !(factors.length === 1 && coefficient.equals(1)))
    return Polynomial.product(factors.map((v) => elementary(operator, Polynomial.of(v)))).divided(
      coefficient,
    );
  if (operator === 'log' && argument.toString() === '1') return Polynomial.number(0);
  if (isSingular) presume({ needs: operator === 'log' ? 'positive' : 'nonzero', of: argument });
  if (operator === 'exp') {
    for (const inner of argument.variables()) {
      const { source } = inner;
      const isLogarithm = source.kind === 'function' && source.operator === 'log';
      if (isLogarithm && withoutDenominators(argument.minus(Polynomial.of(inner))).isZero()) {
        return source.argument;
      }
    }
  }
  const name = `${operator === 'reciprocal' ? '1/' : operator}(${argument.toString()})`;
  return Polynomial.of(variable(name, { kind: 'function', operator, argument }));
}

/** fᵖ for a positive f. The whole part of p is taken out, so that √f and 1/√f have a variable in common. */
export function realPower(f: Polynomial, p: Polynomial): Polynomial {
  const whole = Math.floor(p.terms.find(({ factors }) => factors.length === 0)?.coefficient.valueOf() ?? 0);
  const root = elementary('exp', p.minus(Polynomial.number(whole)).times(elementary('log', f)));
  return root.times((whole < 0 ? elementary('reciprocal', f) : f).power(Math.abs(whole)));
}

/** f′(argument) */
export function outerDerivative(operator: Elementary, argument: Polynomial): Polynomial {
  if (operator === 'exp') return elementary('exp', argument);
  if (operator === 'sin') return elementary('cos', argument);
  if (operator === 'cos') return elementary('sin', argument).scaled(-1);
  const reciprocal = elementary('reciprocal', argument);
  return operator === 'log' ? reciprocal : reciprocal.power(2).scaled(-1);
}

/** f times enough of each denominator to leave none. It is zero only if f is. */
export function withoutDenominators(f: Polynomial): Polynomial {
  return withCommonDenominators([f])[0];
}

/** All of them times the same powers of their denominators. */
export function withCommonDenominators(parts: readonly Polynomial[]): readonly Polynomial[] {
  for (const { name, source } of parts.flatMap((f) => f.variables())) {
    if (source.kind !== 'function' || source.operator !== 'reciprocal') continue;
    const terms = parts.flatMap((f) => f.terms);
    const highest = Math.max(...terms.map(({ factors }) => factors.filter((v) => v.name === name).length));
    const cleared = (factors: readonly Variable[]): Polynomial => {
      const others = factors.filter((v) => v.name !== name);
      return Polynomial.of(...others).times(source.argument.power(highest - factors.length + others.length));
    };
    return withCommonDenominators(parts.map((f) => f.mapTerms(cleared)));
  }
  return parts;
}
