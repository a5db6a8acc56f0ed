// exp, log and 1/f, with as much of their algebra as closed-form solutions need.
import { presume } from './audit.js';
import { Polynomial } from './polynomial.js';
import { type Elementary, variable, type Variable } from './variable.js';

export function elementary(operator: Elementary, argument: Polynomial): Polynomial {
  const isZero = withoutDenominators(argument).isZero();
  if (isZero && operator !== 'exp') throw new RangeError(`The ${operator} of zero is not defined.`);
  if (isZero) return Polynomial.number(1);
  const number = argument.ratioTo(Polynomial.of());
  if (number && operator === 'reciprocal') return Polynomial.number(number.inverse());
  if (number?.equals(1) && operator === 'log') return Polynomial.number(0);
  if (operator !== 'exp') presume({ needs: operator === 'log' ? 'positive' : 'nonzero', of: argument });
  else {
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

/** f′(argument) */
export function outerDerivative(operator: Elementary, argument: Polynomial): Polynomial {
  if (operator === 'exp') return elementary('exp', argument);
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
