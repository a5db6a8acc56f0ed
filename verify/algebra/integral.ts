// The integral over a period, in a form that is zero for a total derivative.
import { Polynomial } from './polynomial.js';
import { dx, multiplier, overConstants, partial } from './space.js';
import { isJet, type Variable, variable, withDerivatives } from './variable.js';

/** ∫f dx. `known` applies what has been assumed, such as that a field lies in S_N. */
export function integral(f: Polynomial, known: (f: Polynomial) => Polynomial): Polynomial {
  return overConstants(plainIntegrand(f, known), (factors) =>
    overConstants(onTwoVariations(factors), byParts),
  );
}

/** What has the same integral as f, without the multipliers that can be dropped. */
export function plainIntegrand(f: Polynomial, known: (f: Polynomial) => Polynomial): Polynomial {
  return overConstants(known(f), (factors) => known(withoutMultiplier(factors, known)));
}

/** P_N is symmetric, so ∫f P_N g = ∫f g where P_N f = f. And ∫P_N g = 0, while ∫Λg = ∫g. */
function withoutMultiplier(factors: readonly Variable[], known: (f: Polynomial) => Polynomial): Polynomial {
  if (factors.length === 1 && factors[0].x === 0 && factors[0].source.kind === 'multiplier') {
    const { operator, argument } = factors[0].source;
    if (operator === 'P_N') return Polynomial.number(0);
    return argument.mapTerms((inner) => withoutMultiplier(inner, known));
  }
  if (factors.length === 2 && factors.every(isJet)) {
    const [f, g] = factors.map((factor) => Polynomial.of(factor));
    const isInSpace = (h: Polynomial): boolean => known(multiplier('P_N', h).minus(h)).isZero();
    const [fWhole, gWhole] = factors.map(unprojected);
    if (gWhole && isInSpace(f)) return f.times(gWhole);
    if (fWhole && isInSpace(g)) return fWhole.times(g);
  }
  return Polynomial.of(...factors);
}

/** The g for which the variable is P_N g, if it is written so. */
function unprojected({ source, x }: Variable): Polynomial | undefined {
  if (source.kind !== 'multiplier') return undefined;
  if (source.operator === 'P_N') return dx(source.argument, x);
  const [{ factors }] = source.argument.terms;
  const inner = factors.length === 1 ? unprojected(factors[0]) : undefined;
  return inner && dx(multiplier('Λ', inner), x);
}

/** α ∧ β is α₁β₂ − α₂β₁ on two variations, whose components are fields like any other. */
function onTwoVariations(factors: readonly Variable[]): Polynomial {
  const forms = factors.filter(({ isForm }) => isForm);
  if (forms.length !== 2 || !forms.every(isJet)) return Polynomial.of(...factors);
  const on = ([first, second]: readonly string[]): Polynomial =>
    Polynomial.of(
      ...factors.filter(({ isForm }) => !isForm),
      ...forms.map(({ stem, x, t }, k) =>
        variable(`${[first, second][k]}${stem}`, { kind: 'field', isNoise: false }, { x, t }),
      ),
    );
  return on(['δ₁', 'δ₂']).minus(on(['δ₂', 'δ₁']));
}

/** The Euler operator Σₖ (−∂ₓ)ᵏ ∂f/∂vₖ, where vₖ is the k-th derivative of the field v. */
function euler(f: Polynomial, field: Variable): Polynomial {
  const jets = f.variables().filter((v) => withDerivatives(v, { x: 0 }).name === field.name);
  return Polynomial.sum(jets.map((v) => dx(partial(f, v), v.x).scaled((-1) ** v.x)));
}

/**
 * By parts, a term of degree n has the same integral as Σᵥ v Eᵥ(f) / n. That form depends on the
 * Euler operators alone, so it is zero exactly when f is a total derivative.
 */
function byParts(factors: readonly Variable[]): Polynomial {
  const product = Polynomial.of(...factors);
  if (!factors.every((v) => isJet(v) && !v.isForm))
    throw new RangeError(`${product.toString()} is not a product of periodic fields.`);
  const fields = Polynomial.of(...factors.map((v) => withDerivatives(v, { x: 0 }))).variables();
  const weighted = Polynomial.sum(fields.map((v) => Polynomial.of(v).times(euler(product, v))));
  return (factors.length === 0 ? product : weighted.divided(factors.length)).mapTerms((density) => {
    const of = Polynomial.of(...density);
    return Polynomial.of(variable(`∫[${of.toString()}]`, { kind: 'functional', of }));
  });
}
