// True claims near a refuted identity. They are guessed by fitting on a few data, and the caller judges each like any claim.
import type { Fraction } from 'mathjs';
import { chainsOf, isSum, type Node, nodesOf, parse, partsOf, spelling, summandsOf } from '#algebra';
import { factorsOf, isZero, power, sum, term } from '#algebra/language/build';
import { sizeOf } from '#algebra/numerical/amount';
import { accumulate, range, total } from '#arrays';
import { mathjs } from '#mathjs';
import { leastSquares } from '#numerics/least-squares';
import type { Datum } from '#spec/schemas/judged-claims';
import {
  cancels,
  edited,
  type Edits,
  type Monomial,
  monomialsOf,
  newTerms,
  rescaled,
  sumsIn,
  termsIn,
} from './edits.js';
import type { Equation } from './equation.js';
import { tolerating } from './exact-reader.js';
import { givenBy, Valuation } from './valuation.js';

/** The grid, and the number of its points at which the sides are compared. */
const [POINTS, ROWS] = [64, 4];

/** A fit counts if it leaves this share of the miss, or round-off. */
const [GOOD_FIT, ROUND_OFF] = [1e-5, 1e-10];

/** Bounds the work on a claim that has no repair. */
const MOST_EVALUATIONS = 240;

/** The numbers that are tried as exponents and as coefficients. */
const USUAL = [1, 2, 3, 4, 5, 6, 1 / 2, 1 / 3, 2 / 3, 3 / 2, 1 / 4, -1, -2, -3, -1 / 2];

export class Repairs {
  private readonly valuations: readonly Valuation[];
  private readonly sizes: readonly number[];
  private readonly values = new Map<string, Float64Array>();
  private readonly effects = new Map<Node, Float64Array | undefined>();
  private readonly miss?: Float64Array;
  private evaluations = 0;

  constructor(
    private readonly claim: Node,
    private readonly equation: Equation,
    private readonly data: readonly Datum[],
  ) {
    this.valuations = data.map((datum) => new Valuation(equation.quantities, givenBy(datum), POINTS));
    const sides = equation.linksOf(claim).flatMap(({ left, right }) => [left, right]);
    this.sizes = this.valuations.map((valuation) => total(sides.map((side) => valuation.amount(side).size)));
    this.miss = this.missOf(claim);
  }

  /** The smallest changes first. `leftOver` is the left side less the right, if that is known. */
  *candidates(leftOver?: Node): Iterable<Node> {
    if (!this.miss) return;
    const [terms, monomials] = [termsIn(this.claim), monomialsOf(this.equation)];
    const far: Node[] = [];
    for (const edits of this.nearEdits(terms, monomials)) {
      const claim = edited(this.claim, edits);
      // Without one of the terms under dt, it is a claim about another quantity.
      if (this.termsUnderDt(claim) < this.termsUnderDt(this.claim)) far.push(claim);
      else yield* this.offered(claim);
    }
    yield* this.withLeftOver(leftOver, 2);
    for (const claim of far) yield* this.offered(claim);
    for (const edits of this.farEdits(terms)) yield* this.offered(edited(this.claim, edits));
    yield* this.withLeftOver(leftOver, 10);
  }

  private *nearEdits(terms: readonly Node[], monomials: readonly Monomial[]): Iterable<Edits> {
    yield* this.shortestFirst(terms.flatMap((one) => this.refitted([one])));
    yield* this.shortestFirst(terms.flatMap((one) => this.withParameters(one, monomials)));
    yield* this.shortestFirst(terms.flatMap((one) => this.guessed(one)));
    yield* this.shortestFirst(subsets(terms, 2).flatMap((some) => this.refitted(some)));
    yield* this.withOtherExponent(terms.filter(isProduct));
    yield* this.withNewTerm(monomials);
  }

  private *farEdits(terms: readonly Node[]): Iterable<Edits> {
    yield* this.withOtherExponent(
      terms.filter((one) => !isProduct(one)),
      this.claim,
    );
    const many = [...subsets(terms, 3), ...terms.map((kept) => terms.filter((one) => one !== kept))];
    yield* this.shortestFirst(many.flatMap((some) => this.refitted(some)));
  }

  private shortestFirst(all: readonly Edits[]): Edits[] {
    return all.toSorted(
      (one, other) => lengthOf(edited(this.claim, one)) - lengthOf(edited(this.claim, other)),
    );
  }

  private offered(claim: Node): Node[] {
    return this.saysSomething(claim) ? [parse(spelling(claim))] : [];
  }

  /** Without a time derivative, moving several terms across would only write one side out. */
  private withLeftOver(leftOver: Node | undefined, mostTerms: number): Node[] {
    const { claim } = this;
    if (!leftOver || claim.type !== 'chain' || claim.parts.length > 2) return [];
    const terms = summandsOf(
      leftOver.type === 'call' && leftOver.name === 'E' ? leftOver.parts[0] : leftOver,
    );
    const moved = edited(claim, new Map([[claim.parts[1], (right: Node) => sum([right, leftOver])]]));
    return terms.length <= (this.hasTime(claim) ? mostTerms : 1) && spelling(moved).length < 600
      ? this.offered(moved)
      : [];
  }

  private termsUnderDt(claim: Node): number {
    return this.timeDerivativesIn(claim).flatMap(nodesOf).filter(isSum).length;
  }

  /** The left side less the right on all data, as shares of the refuted claim's terms. */
  private missOf(claim: Node): Float64Array | undefined {
    const misses = chainsOf(claim).flatMap(({ parts }) =>
      parts.slice(1).map((right, k) => {
        const miss = new Float64Array(ROWS * this.data.length);
        for (const { sign, node } of [...summandsOf(parts[k]), ...summandsOf(right, -1)])
          accumulate(miss, sign, this.valuesOf(node));
        return miss;
      }),
    );
    const all = Float64Array.from(misses.flatMap((miss) => [...miss]));
    return all.every(Number.isFinite)
      ? all.map((value, j) => value / this.sizes[this.datumOf(j)])
      : undefined;
  }

  private datumOf(row: number): number {
    return Math.floor(row / ROWS) % this.data.length;
  }

  /** A few values on each datum. They are kept, since an edit leaves most terms alone. */
  private valuesOf(node: Node): Float64Array {
    const computed = (): number[] => {
      this.evaluations++;
      const tree = this.equation.expanded(node);
      return this.valuations.flatMap((valuation) => {
        const values = valuation.values(tree);
        return range(ROWS).map((j) => values[13 * j]);
      });
    };
    const values = this.values.get(spelling(node)) ?? Float64Array.from(tolerating(computed) ?? [NaN]);
    this.values.set(spelling(node), values);
    return values;
  }

  /** What the edits add to the miss. */
  private effectOf(edits: Edits): Float64Array | undefined {
    return this.missOf(edited(this.claim, edits))?.map((value, j) => value - (this.miss as Float64Array)[j]);
  }

  /** What a term adds to the miss, for each unit of its coefficient. */
  private unitEffectOf(one: Node): Float64Array | undefined {
    if (!this.effects.has(one))
      this.effects.set(
        one,
        this.effectOf(new Map([[one, (old: Node) => rescaled(old, factorsOf(old).coefficient.add(1))]])),
      );
    return this.effects.get(one);
  }

  /** The multiples of the columns that cancel `miss`, if there are such. */
  private fit(
    columns: readonly (Float64Array | undefined)[],
    miss: Float64Array = this.miss as Float64Array,
  ): number[] | undefined {
    if (!columns.every((column) => column !== undefined && Math.hypot(...column) > ROUND_OFF))
      return undefined;
    const { multiples, misfit } = leastSquares(columns as Float64Array[], miss);
    return misfit <= GOOD_FIT * Math.hypot(...miss) + ROUND_OFF
      ? multiples.map((multiple) => -multiple)
      : undefined;
  }

  private refitted(terms: readonly Node[]): Edits[] {
    const changes = this.fit(terms.map((one) => this.unitEffectOf(one)));
    if (!changes) return [];
    return [
      new Map(
        terms.map((one, k) => [one, (old: Node) => rescaled(old, simplest(coefficientOf(one) + changes[k]))]),
      ),
    ];
  }

  /** Under a root, a square or exp, the miss does not depend linearly on a coefficient. There the usual ones are tried. */
  private guessed(one: Node): Edits[] {
    const withCoefficient = (value: number): Edits => new Map([[one, (old: Node) => rescaled(old, value)]]);
    const [once, twice] = [this.unitEffectOf(one), this.effectOf(withCoefficient(coefficientOf(one) + 2))];
    if (once && twice?.every((value, j) => Math.abs(value - 2 * once[j]) <= ROUND_OFF)) return [];
    return [...new Set([...USUAL, ...USUAL.map((value) => -value)])]
      .map(withCoefficient)
      .filter((edits) => this.mends(edits));
  }

  /** The grid is coarse, and the candidate will be judged in earnest. */
  private mends(edits: Edits): boolean {
    const miss = this.missOf(edited(this.claim, edits));
    return miss !== undefined && Math.hypot(...miss) <= 1e-2 * Math.hypot(...(this.miss ?? [])) + ROUND_OFF;
  }

  private withParameters(one: Node, monomials: readonly Monomial[]): Edits[] {
    const unit = this.unitEffectOf(one);
    const without = unit?.map((value, j) => (this.miss as Float64Array)[j] - coefficientOf(one) * value);
    const found = unit && this.multipleOf(unit, monomials, without);
    return found ? [new Map([[one, (old: Node) => rescaled(old, found.coefficient, found.monomial)]])] : [];
  }

  private multipleOf(
    effect: Float64Array,
    monomials: readonly Monomial[],
    miss?: Float64Array,
  ): { coefficient: Fraction; monomial: Monomial } | undefined {
    for (const monomial of monomials) {
      const factors = this.data.map(({ parameters, length }) =>
        Object.entries(monomial).reduce(
          (so, [name, exponent]) => so * (parameters[name] ?? length) ** exponent,
          1,
        ),
      );
      const multiples = this.fit([effect.map((value, j) => value * factors[this.datumOf(j)])], miss);
      if (multiples) return { coefficient: simplest(multiples[0]), monomial };
    }
    return undefined;
  }

  private *withNewTerm(monomials: readonly Monomial[]): Iterable<Edits> {
    const isField = (node: Node): boolean =>
      tolerating(() => typeof this.valuations[0].amount(this.equation.expanded(node)).value !== 'number') ===
      true;
    const places = sumsIn(this.claim).filter(isField).reverse();
    const limit = this.evaluations + MOST_EVALUATIONS;
    for (const added of newTerms(this.equation)) {
      for (const place of this.evaluations < limit ? places : []) {
        const effect = this.effectOf(new Map([[place, (old: Node) => sum([old, added])]]));
        const found = effect && this.multipleOf(effect, monomials);
        if (found)
          yield new Map([
            [place, (old: Node) => sum([old, rescaled(added, found.coefficient, found.monomial)])],
          ]);
      }
    }
  }

  private *withOtherExponent(terms: readonly Node[], whole?: Node): Iterable<Edits> {
    const isPower = (node: Node): boolean => node.type === 'operation' && node.operator === '^';
    const factors = new Set([
      ...terms.flatMap((one) =>
        factorsOf(one).factors.filter((factor) => isPower(factor) || factor.type === 'symbol'),
      ),
      ...(whole ? nodesOf(whole).filter(isPower) : []),
    ]);
    const changes = [...factors].flatMap((factor) => {
      const [base, exponent] = factor.type === 'operation' ? factor.parts : [factor, term(1)];
      const old = coefficientOf(exponent);
      return USUAL.filter((one) => one !== old).map((one) => ({
        factor,
        base,
        one,
        distance: Math.abs(one - old),
      }));
    });
    for (const { factor, base, one } of changes
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MOST_EVALUATIONS / 4)) {
      const edits = new Map([[factor, () => power(base, term(one))]]);
      if (this.mends(edits)) yield edits;
    }
  }

  private hasTime(claim: Node): boolean {
    const isRate = (node: Node): boolean =>
      node.type === 'symbol' && /_.*t/.test(node.name) && !this.equation.quantities.constants.has(node.name);
    return this.timeDerivativesIn(claim).length > 0 || nodesOf(claim).some(isRate);
  }

  private timeDerivativesIn(claim: Node): Node[] {
    return nodesOf(claim).flatMap((node) => (node.type === 'call' && node.name === 'dt' ? node.parts : []));
  }

  /** Not if it is true because its terms cancel as they stand, or because it differentiates what is zero anyway. */
  private saysSomething(claim: Node): boolean {
    const sides = nodesOf(claim).flatMap((node) => (node.type === 'chain' ? node.parts : []));
    const isNotZero = (node: Node): boolean =>
      tolerating(() => {
        const { value, size } = this.valuations[0].amount(this.equation.expanded(node));
        return sizeOf(value) > 1e-9 * size;
      }) === true;
    return (
      !cancels(claim) &&
      !sides.every(isZero) &&
      !nodesOf(claim).some((node) => node.type !== 'chain' && partsOf(node).some(isZero) && !isPoint(node)) &&
      this.timeDerivativesIn(claim).every(isNotZero) &&
      this.hasTime(claim) === this.hasTime(this.claim)
    );
  }
}

const coefficientOf = (node: Node): number => factorsOf(node).coefficient.valueOf();
const isPoint = (node: Node): boolean => node.type === 'call' && node.name === 'value';
const isProduct = (node: Node): boolean => factorsOf(node).factors.length > 1;

/** A quotient counts as longer than it is, and so does a number before the first term. A dropped term gains nothing. */
function lengthOf(claim: Node): number {
  const text = spelling(claim).replaceAll('/', '///');
  return text.length + (/^[-\d]/.test(text) ? 10 : 0) - 100 * termsIn(claim).length;
}

/** The fraction with the least denominator within a millionth. */
function simplest(value: number): Fraction {
  if (Math.abs(value) < 1e-8) return mathjs().fraction(0);
  return mathjs()
    .fraction(value)
    .simplify(1e-6 * Math.min(1, Math.abs(value)));
}

function subsets<Item>(items: readonly Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, k) => subsets(items.slice(k + 1), size - 1).map((rest) => [item, ...rest]));
}
