// The integral over a period, in a form that is zero for a total derivative.
import { total } from '#arrays';
import { outerDerivative } from './elementary.js';
import { Polynomial } from './polynomial.js';
import { dx, invertedBy, multiplier, multiplierOf, overConstants } from './space.js';
import { isJet, isUniform, type Variable, variable, withDerivatives } from './variable.js';

/** ∫f dx. `known` applies what has been assumed, such as that a field lies in S_N. */
export function integral(f: Polynomial, known: (f: Polynomial) => Polynomial): Polynomial {
  return overConstants(plainIntegrand(f, known), (factors) =>
    overConstants(onTwoVariations(factors), (product) => normalForm(product, known)),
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
  return inner && dx(multiplier(source.operator, inner), x);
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

/** Whether it is Λg or the like, which depends on the fields in g. P_N g counts as a field of its own. */
function isInverse({ source }: Variable): boolean {
  return source.kind === 'multiplier' && source.operator !== 'P_N';
}

/** The variables of f, with those inside exp, log and the like in the place of these. */
function jetsIn(f: Polynomial): Variable[] {
  const all = f.variables().flatMap((v) => (v.source.kind === 'function' ? jetsIn(v.source.argument) : [v]));
  return [...new Map(all.map((v) => [v.name, v])).values()].filter((v) => !isUniform(v));
}

/** ∂f/∂v, by the chain rule. */
function partialThroughFunctions(f: Polynomial, v: Variable): Polynomial {
  return f.derive(({ name, source }) =>
    source.kind === 'function'
      ? outerDerivative(source.operator, source.argument).times(partialThroughFunctions(source.argument, v))
      : Polynomial.number(name === v.name ? 1 : 0),
  );
}

/**
 * The variational derivatives of ∫wf with w held fixed, in parts that add up field by field. That by a field v is
 * Σₖ (−∂ₓ)ᵏ(w ∂f/∂vₖ), where vₖ is its k-th derivative. That by Λg passes on to the fields of g, since Λ is symmetric.
 */
export function variationalParts(
  f: Polynomial,
  known: (f: Polynomial) => Polynomial,
  w: Polynomial = Polynomial.of(),
): { field: Variable; part: Polynomial }[] {
  return jetsIn(f).flatMap((v) => {
    const part = dx(w.times(partialThroughFunctions(f, v)), v.x).scaled((-1) ** v.x);
    const { source } = v;
    if (source.kind !== 'multiplier' || source.operator === 'P_N')
      return [{ field: withDerivatives(v, { x: 0 }), part }];
    const adjoint = multiplierOf(invertedBy(source.operator).map((c, k) => c.scaled((-1) ** k)));
    return variationalParts(source.argument, known, known(multiplier(adjoint, known(part))));
  });
}

/** The degree of a product in the fields. It is NaN if the product is no polynomial in them. */
function degreeOf(factors: readonly Variable[]): number {
  return total(
    factors.map((v) => {
      const { source } = v;
      if (v.isForm || source.kind === 'coordinate')
        throw new RangeError(`${Polynomial.of(...factors).toString()} is not a product of periodic fields.`);
      if (source.kind === 'function') return degreeOf(jetsIn(source.argument)) + NaN;
      return source.kind === 'multiplier' && isInverse(v) ? degreeOf(source.argument.terms[0].factors) : 1;
    }),
  );
}

/**
 * By parts, a term f of degree n has the same integral as Σᵥ v δf/δv / n. That form depends on the variational
 * derivatives alone, so equal integrals get equal forms. What is no polynomial stays as it is.
 */
function normalForm(factors: readonly Variable[], known: (f: Polynomial) => Polynomial): Polynomial {
  const [product, degree] = [Polynomial.of(...factors), degreeOf(factors)];
  if (!(degree > 0)) return integralOf(factors);
  const parts = variationalParts(product, known).map(({ field, part }) => Polynomial.of(field).times(part));
  const weighted = Polynomial.sum(parts).divided(degree);
  return overConstants(factors.some(isInverse) ? known(weighted) : weighted, integralOf);
}

/** The integral of a product, as a variable of its own. */
export function integralOf(factors: readonly Variable[]): Polynomial {
  const of = Polynomial.of(...factors);
  return Polynomial.of(variable(`∫[${of.toString()}]`, { kind: 'functional', of }));
}
