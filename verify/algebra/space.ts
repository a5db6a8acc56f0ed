// Calculus in x: the total derivative and the Fourier multipliers.
import { greatest, range } from '#arrays';
import { elementary, outerDerivative } from './elementary.js';
import { Polynomial } from './polynomial.js';
import {
  type Inverse,
  isConstant,
  isJet,
  isUniform,
  type Multiplier,
  type Variable,
  variable,
  withDerivatives,
} from './variable.js';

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

/** The operator that a multiplier inverts, as the coefficients of 1, ∂ₓ, ∂ₓ², … */
export function invertedBy(operator: 'Λ' | Inverse): readonly Polynomial[] {
  return operator === 'Λ' ? [1, 0, -1].map((c) => Polynomial.number(c)) : operator.coefficients;
}

/** The coefficients of 1, ∂, ∂², … in a polynomial in the symbol ∂. */
export function inPowersOfD({ terms }: Polynomial): Polynomial[] {
  const parts = terms.map(({ coefficient, factors }) => {
    const others = factors.filter(({ name }) => name !== '∂');
    return { order: factors.length - others.length, part: Polynomial.of(...others).scaled(coefficient) };
  });
  return range(greatest([0, ...parts.map(({ order }) => order)]) + 1).map((k) =>
    Polynomial.sum(parts.flatMap(({ order, part }) => (order === k ? [part] : []))),
  );
}

/** The inverse of an operator such as 1 − α²∂², applied to f. */
export function inverse(operator: Polynomial, f: Polynomial): Polynomial {
  const written = inPowersOfD(operator);
  if (!written.every((c) => c.variables().every(isConstant)))
    throw new RangeError(`The coefficients of ${operator.toString()} are not constants.`);
  const scale = elementary('reciprocal', written[0]);
  const coefficients = written.map((c, k) => (k === 0 ? Polynomial.of() : c.times(scale)));
  return scale.times(coefficients.length === 1 ? f : multiplier(multiplierOf(coefficients), f));
}

export function multiplierOf(coefficients: readonly Polynomial[]): 'Λ' | Inverse {
  return coefficients.join() === invertedBy('Λ').join() ? 'Λ' : { coefficients };
}

function nameOf(operator: Multiplier): string {
  return typeof operator === 'string' ? operator : `Λ{${operator.coefficients.join()}}`;
}

/** Λf, P_N f or the like. Derivatives are brought outside, so that Λ(2u u_x) and ∂ₓΛ(u²) are written alike. */
export function multiplier(operator: Multiplier, f: Polynomial): Polynomial {
  return overConstants(f, (factors) => {
    if (factors.length === 0) return Polynomial.number(operator === 'P_N' ? 0 : 1);
    const product = Polynomial.of(...factors);
    // Its image would be one variable, and so taken for a one-form.
    if (factors.filter(({ isForm }) => isForm).length > 1)
      throw new RangeError(`${nameOf(operator)} cannot be applied to the two-form ${product.toString()}.`);
    const primitive = byParts(factors);
    if (!primitive.isZero()) {
      return dx(multiplier(operator, primitive)).minus(multiplier(operator, dx(primitive).minus(product)));
    }
    const [{ source }] = factors;
    if (factors.length === 1 && operator === 'P_N' && source.kind === 'multiplier') {
      // P_N is a projection, and it commutes with Λ, which is kept outside.
      return source.operator === 'P_N'
        ? product
        : multiplier(source.operator, multiplier('P_N', source.argument));
    }
    const stem = `${nameOf(operator)}[${product.toString()}]`;
    return Polynomial.of(variable(stem, { kind: 'multiplier', operator, argument: product }));
  });
}

/** The h of which f is the derivative, if taking terms by parts finds one. */
export function primitiveOf(f: Polynomial): Polynomial | undefined {
  const { primitive, rest } = takenByParts(f);
  return rest.isZero() ? primitive : undefined;
}

/** f as ∂ₓ(primitive) + rest, where no term of the rest can be taken by parts to lower its derivatives. */
export function takenByParts(f: Polynomial): { primitive: Polynomial; rest: Polynomial } {
  let [primitive, rest] = [Polynomial.number(0), f];
  for (;;) {
    const part = overConstants(rest, (factors) =>
      factors.length > 0 ? byParts(factors) : Polynomial.number(0),
    );
    if (part.isZero()) return { primitive, rest };
    [primitive, rest] = [primitive.plus(part), rest.minus(dx(part))];
  }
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

/** A field ranks above every Λg, so that derivatives move onto Λg, where the second one reduces. */
function compareRanks(one: Variable, other: Variable): number {
  const byKind = Number(one.source.kind === 'field') - Number(other.source.kind === 'field');
  const [first, second] = [one, other].map(({ stem, t, varied }) => `${stem} ${t} ${varied}`);
  return byKind || one.x - other.x || Number(first > second) - Number(first < second);
}

/** The map that is linear over all that is constant in x, and is given on products of the other variables. */
export function overConstants(
  f: Polynomial,
  image: (factors: readonly Variable[]) => Polynomial,
): Polynomial {
  return f.mapTerms((factors) =>
    Polynomial.of(...factors.filter(isUniform)).times(image(factors.filter((v) => !isUniform(v)))),
  );
}
