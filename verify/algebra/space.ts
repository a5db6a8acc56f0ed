// Calculus in x: the total derivative and the Fourier multipliers Λ and P_N.
import { outerDerivative } from './elementary.js';
import { Polynomial } from './polynomial.js';
import { isConstant, isJet, type Multiplier, type Variable, variable, withDerivatives } from './variable.js';

/** ∂ₓf, so many times. */
export function dx(f: Polynomial, times: number = 1): Polynomial {
  if (times === 0) return f;
  const once = f.derive((v) => {
    const { source } = v;
    if (isJet(v)) return Polynomial.of(withDerivatives(v, { x: v.x + 1 }));
    if (source.kind === 'function')
      return outerDerivative(source.operator, source.argument).times(dx(source.argument));
    return Polynomial.number(v.name === 'x' ? 1 : 0);
  });
  return dx(once, times - 1);
}

/** ∂f/∂v, with all other variables held fixed. */
export function partial(f: Polynomial, v: Variable): Polynomial {
  return f.derive(({ name }) => Polynomial.number(name === v.name ? 1 : 0));
}

/** Λf or P_N f. Derivatives are brought outside, so that Λ(2u u_x) and ∂ₓΛ(u²) are written alike. */
export function multiplier(operator: Multiplier, f: Polynomial): Polynomial {
  return overConstants(f, (factors) => {
    if (factors.length === 0) return Polynomial.number(operator === 'Λ' ? 1 : 0);
    const product = Polynomial.of(...factors);
    // Its image would be one variable, and so taken for a one-form.
    if (factors.filter(({ isForm }) => isForm).length > 1)
      throw new RangeError(`${operator} cannot be applied to the two-form ${product.toString()}.`);
    const primitive = byParts(factors);
    if (!primitive.isZero()) {
      return dx(multiplier(operator, primitive)).minus(multiplier(operator, dx(primitive).minus(product)));
    }
    const [{ source }] = factors;
    if (factors.length === 1 && operator === 'P_N' && source.kind === 'multiplier') {
      // P_N is a projection, and it commutes with Λ, which is kept outside.
      return source.operator === 'P_N' ? product : multiplier('Λ', multiplier('P_N', source.argument));
    }
    const stem = `${operator}[${product.toString()}]`;
    return Polynomial.of(variable(stem, { kind: 'multiplier', operator, argument: product }));
  });
}

/** The h of which f is the derivative, if taking terms by parts finds one. */
export function primitiveOf(f: Polynomial): Polynomial | undefined {
  let [primitive, rest] = [Polynomial.number(0), f];
  while (!rest.isZero()) {
    const part = overConstants(rest, (factors) =>
      factors.length > 0 ? byParts(factors) : Polynomial.number(0),
    );
    if (part.isZero()) return undefined;
    [primitive, rest] = [primitive.plus(part), rest.minus(dx(part))];
  }
  return primitive;
}

/** An h for which ∂ₓh is the product plus terms with lower derivatives, or zero if there is none. */
function byParts(factors: readonly Variable[]): Polynomial {
  const [highest, ...others] = factors.toSorted((one, other) => compareRanks(other, one));
  if (highest.x === 0 || !factors.every(isJet)) return Polynomial.number(0);
  const lowered = withDerivatives(highest, { x: highest.x - 1 });
  if (others.some((other) => compareRanks(other, lowered) > 0)) return Polynomial.number(0);
  const exponent = 1 + others.filter(({ name }) => name === lowered.name).length;
  const primitive = Polynomial.of(...factors.map((factor) => (factor === highest ? lowered : factor)));
  return primitive.divided(exponent);
}

function compareRanks(one: Variable, other: Variable): number {
  const [first, second] = [one, other].map(({ stem, t, varied }) => `${stem} ${t} ${varied}`);
  return one.x - other.x || Number(first > second) - Number(first < second);
}

/** The map that is linear over the constants and is given on products of the other variables. */
export function overConstants(
  f: Polynomial,
  image: (factors: readonly Variable[]) => Polynomial,
): Polynomial {
  return f.mapTerms((factors) =>
    Polynomial.of(...factors.filter(isConstant)).times(image(factors.filter((v) => !isConstant(v)))),
  );
}
