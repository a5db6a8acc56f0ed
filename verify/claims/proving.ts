// The exact proof of an equation, for all fields and parameters.
import { type Node, nodesOf, Polynomial, summandsOf, Typesetter } from '#algebra';
import { audited } from '#algebra/audit';
import { withoutDenominators } from '#algebra/elementary';
import { integralOf, variationalParts } from '#algebra/integral';
import { call, negated, related, sum, symbol } from '#algebra/language/build';
import { treeOf } from '#algebra/polynomial-tree';
import { solve } from '#algebra/rules';
import { Signs } from '#algebra/signs';
import { overConstants, takenByParts } from '#algebra/space';
import { isConstant, isJet } from '#algebra/variable';
import { casesOf } from '#algebra/workings';
import type { JudgedClaim } from '#spec/schemas/judged-claims';
import type { Equation, Link } from './equation.js';
import { ExactReader, tolerating } from './exact-reader.js';
import { degreeInMeans, isDecidedByOneState, isRandom } from './means.js';

export type Proof = NonNullable<JudgedClaim['proof']>;

const NOTES = {
  arithmetic:
    'Time derivatives were taken by the chain rule along the equation. Both sides were then expanded in exact rational arithmetic.',
  integrals:
    'By Euler’s theorem, an integral of degree n is 1/n times the integral of each field times the variational derivative by that field. It is written in that form, so integrals that agree by parts, or by the symmetry of an inverse operator, are written alike.',
  means: 'The claim is linear in E, so it holds for every random field if it holds for every field.',
  exact:
    'What is left is an integral whose variational derivatives all vanish. So it is the same for all data that meet the assumptions, which form a convex set, and it is zero for constant data.',
};

/** A proof, or else the left side less the right where the algebra can say what that is. */
export function attempted(
  link: Link,
  equation: Equation,
  conditions: readonly Link[],
): { proof?: Proof; leftOver?: Node } {
  if (!isDecidedByOneState(link, equation)) return {};
  const hasMeans = [link.left, link.right].some((side) => degreeInMeans(side, equation) === 1);
  const attempt = (): { proof?: Proof; leftOver?: Node } => {
    const { reader, signs } = assuming(equation, conditions);
    const { result: rest, conditions: needed } = audited(() =>
      reader.known(reader.node(link.left).minus(reader.node(link.right))),
    );
    const isPlain = withoutDenominators(rest).isZero();
    if (!isPlain && !isExactIntegral(rest, reader)) {
      const tree = treeOf(simplified(rest, reader));
      return { leftOver: hasMeans && isRandom(tree, equation) ? call('E', tree) : tree };
    }
    // An identity that holds wherever a parameter is not zero holds there too, if it has a value, by continuity.
    const isMet = needed.every(
      (one) => signs.meets(one) || (one.needs === 'nonzero' && one.of.variables().every(isConstant)),
    );
    if (!isMet) return {};
    const formula = related(spread(link.left), '=', spread(link.right));
    const notes = [
      NOTES.arithmetic,
      ...(nodesOf(formula).some((node) => node.type === 'call' && /^(integral|l2|h1)$/.test(node.name))
        ? [NOTES.integrals]
        : []),
      ...(hasMeans ? [NOTES.means] : []),
      ...(isPlain ? [] : [NOTES.exact]),
    ];
    const typesetter = new Typesetter(equation.quantities.notation);
    const working = {
      place: 'by the chain rule',
      formula: typesetter.node(formula),
      ...casesOf(formula, reader),
    };
    return { proof: { workings: [working], where: definitionsIn(formula, equation), notes } };
  };
  return tolerating(attempt) ?? {};
}

/** In TeX, what the symbols of a tree that the file does not define stand for. */
export function definitionsIn(tree: Node, { quantities, names }: Equation): string[] {
  const typesetter = new Typesetter(quantities.notation);
  const lines = [...quantities.reach(tree)].flatMap((name) => {
    const value = quantities.explicit.get(name);
    if (!value || names.symbols.has(name) || quantities.notation[name] === typesetter.node(value)) return [];
    return typesetter.node(related(symbol(name), '=', value));
  });
  return [...new Set(lines)];
}

/** A reader that uses the assumed equations, and the signs that follow from the assumed inequalities that are linear. */
function assuming(equation: Equation, conditions: readonly Link[]): { reader: ExactReader; signs: Signs } {
  const reader = new ExactReader(equation.quantities);
  const read = (name: string): Polynomial => reader.node(symbol(name));
  const assume = (zero: Polynomial): void => {
    // The highest derivative comes first, so that no replacement brings back what it replaces.
    const candidates = zero.variables().sort((one, other) => other.x - one.x);
    const isFree = (name: string): boolean =>
      zero.variables().every((other) => other.name === name || !other.name.includes(name));
    const rule = candidates
      .flatMap((v) => (isFree(v.name) && v.source.kind !== 'function' && solve(zero, v)) || [])
      .at(0);
    if (rule) reader.rules.push(rule);
  };
  assume(integralOf([]).minus(read('L')));
  if (equation.length) assume(read('L').minus(reader.node(equation.length.tree)));
  const positives = [
    'L',
    'π',
    ...equation.parameters.flatMap(({ name, isPositive }) => (isPositive ? name : [])),
  ].map(read);
  for (const { left, relation, right } of conditions) {
    if ([left, right].some((side) => degreeInMeans(side, equation) !== 0)) continue;
    const gap = tolerating(() => reader.known(reader.node(left).minus(reader.node(right))));
    const isLinear = gap?.terms.every(({ factors }) => {
      const varying = factors.filter((v) => !isConstant(v));
      return varying.length <= 1 && varying.every(({ source }) => source.kind === 'field');
    });
    if (gap && relation === '=') assume(gap);
    else if (gap && isLinear && !relation.endsWith('='))
      positives.push(relation === '>' ? gap : gap.scaled(-1));
  }
  return { reader, signs: new Signs(positives) };
}

/** The g with f = ∫g, if f is linear in integrals, and has constants for coefficients. */
function integrandOf(f: Polynomial): Polynomial | undefined {
  const parts = f.terms.map(({ coefficient, factors }) => {
    const [{ source } = { source: undefined }, another] = factors.filter((v) => !isConstant(v));
    if (another || source?.kind !== 'functional' || source.point) return undefined;
    return Polynomial.of(...factors.filter(isConstant))
      .times(source.of)
      .scaled(coefficient);
  });
  return parts.every((part) => part !== undefined) ? Polynomial.sum(parts) : undefined;
}

/** For integrands with roots and logarithms, which have no normal form. */
function isExactIntegral(rest: Polynomial, reader: ExactReader): boolean {
  const integrand = integrandOf(rest);
  if (!integrand?.terms.every(({ factors }) => factors.some((v) => isJet(v) && v.x > 0))) return false;
  const parts = variationalParts(integrand, (f) => reader.known(f));
  return parts.every(({ field }) => {
    const own = parts.filter((one) => one.field.name === field.name).map(({ part }) => part);
    return withoutDenominators(reader.known(Polynomial.sum(own))).isZero();
  });
}

/** The normal form of an integral has many terms. Here they are taken by parts, and those that are multiples of each other are joined. */
function simplified(rest: Polynomial, reader: ExactReader): Polynomial {
  const kept: { integral: Polynomial; normal: Polynomial }[] = [];
  const byParts = (f: Polynomial): Polynomial => reader.known(takenByParts(f).rest);
  const shortest = (integrand: Polynomial): Polynomial =>
    overConstants(byParts(byParts(integrand)), (factors) => {
      const normal = reader.node(call('integral', treeOf(Polynomial.of(...factors))));
      if (normal.isZero()) return normal;
      if (!kept.some((one) => normal.ratioTo(one.normal)))
        kept.push({ integral: integralOf(factors), normal });
      return Polynomial.sum(kept.map((one) => one.integral.scaled(normal.ratioTo(one.normal) ?? 0)));
    });
  const short = tolerating(() =>
    rest.substitute((v) =>
      v.source.kind === 'functional' && !v.source.point ? shortest(v.source.of) : Polynomial.of(v),
    ),
  );
  return short && short.terms.length <= rest.terms.length ? short : rest;
}

/** Integrals and means are taken term by term, so that the page shows what cancels. */
function spread(tree: Node): Node {
  return sum(
    summandsOf(tree).flatMap(({ sign, node }) => {
      const isLinear = node.type === 'call' && (node.name === 'integral' || node.name === 'E');
      if (!isLinear) return sign > 0 ? node : negated(node);
      return summandsOf(spread(node.parts[0]), sign).map((inner) =>
        inner.sign > 0 ? call(node.name, inner.node) : negated(call(node.name, inner.node)),
      );
    }),
  );
}
