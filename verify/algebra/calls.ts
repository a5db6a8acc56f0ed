import { elementary, realPower } from './elementary.js';
import { integral } from './integral.js';
import { Polynomial } from './polynomial.js';
import { dx, inverse, multiplier, partial } from './space.js';
import { isConstant, variable, type Variable } from './variable.js';
import { d, dt } from './variation.js';

type Call = (...parts: Polynomial[]) => Polynomial;

export const INTEGRANDS: Readonly<Record<string, Call>> = {
  integral: (f) => f,
  l2: (f, g) => f.times(g),
  h1: (f, g) => f.times(g).plus(dx(f).times(dx(g))),
};

/** The functions that a formula may use. `known` applies what has been assumed about the fields. */
export function calls(known: (f: Polynomial) => Polynomial): Readonly<Record<string, Call | undefined>> {
  const exp = (f: Polynomial): Polynomial => elementary('exp', f);
  return {
    dx: (f) => dx(f),
    dt: (f) => dt(f),
    d,
    Λ: (f) => multiplier('Λ', f),
    P_N: (f) => multiplier('P_N', f),
    partial: (f, v) => partial(polynomialInFields(f), onlyVariable(v)),
    wedge: (α, β) => α.times(β),
    integral: (f) => integral(INTEGRANDS.integral(f), known),
    l2: (f, g) => integral(INTEGRANDS.l2(f, g), known),
    h1: (f, g) => integral(INTEGRANDS.h1(f, g), known),
    frac: (above, below) => above.times(elementary('reciprocal', below)),
    exp,
    log: (f) => elementary('log', f),
    sqrt: (f) => realPower(f, Polynomial.of().divided(2)),
    sin: (f) => elementary('sin', f),
    cos: (f) => elementary('cos', f),
    inverse,
    cosh: (f) => Polynomial.sum([exp(f), exp(f.scaled(-1))]).divided(2),
    sinh: (f) => Polynomial.sum([exp(f), exp(f.scaled(-1)).scaled(-1)]).divided(2),
    at: (f, coordinate, point) => at(f, onlyVariable(coordinate), point),
    value: (f, point) => valueAt(known(f), point),
  };
}

export function onlyVariable(f: Polynomial): Variable {
  const [first] = f.variables();
  if (first?.name !== f.toString()) throw new RangeError(`${f.toString()} is not a single variable.`);
  return first;
}

/** `partial` holds every other variable fixed, which would be wrong for exp(u), Λ(u²) or an integral. */
function polynomialInFields(f: Polynomial): Polynomial {
  if (f.variables().some(({ source }) => 'argument' in source || source.kind === 'functional'))
    throw new RangeError(`${f.toString()} is not a polynomial in the fields.`);
  return f;
}

/** A closed form with one coordinate replaced. */
function at(f: Polynomial, coordinate: Variable, point: Polynomial): Polynomial {
  return f.substitute((v) => {
    const { source } = v;
    if (source.kind === 'function')
      return elementary(source.operator, at(source.argument, coordinate, point));
    if (isConstant(v) || source.kind === 'coordinate')
      return v.name === coordinate.name ? point : Polynomial.of(v);
    throw new RangeError(`${v.name} has no closed form.`);
  });
}

/** The value of each field at the point is a number of its own. */
function valueAt(f: Polynomial, point: Polynomial): Polynomial {
  if (point.variables().some(({ source }) => source.kind !== 'field' && source.kind !== 'constant'))
    throw new RangeError(`${point.toString()} is not a fixed point.`);
  return f.substitute((v) =>
    Polynomial.of(
      isConstant(v)
        ? v
        : variable(`${v.name}(${point.toString()})`, { kind: 'functional', of: Polynomial.of(v), point }),
    ),
  );
}
