import type { Fraction } from 'mathjs';
import { mathjs } from '#mathjs';
import { requireModest, spend } from './audit.js';
import type { Variable } from './variable.js';

/** A rational coefficient times a product of variables, sorted by name. A power repeats its variable. */
export interface Term {
  readonly coefficient: Fraction;
  readonly factors: readonly Variable[];
}

/** Where a polynomial can be evaluated. */
export interface Ring<Value> {
  ratio(numerator: bigint, denominator: bigint): Value;
  plus(one: Value, other: Value): Value;
  times(one: Value, other: Value): Value;
}

let unit: Fraction | undefined;

/** A polynomial with rational coefficients. One-forms anticommute, so their product is the wedge product. */
export class Polynomial {
  /** No two have the same factors, and none is zero. */
  readonly terms: readonly Term[];

  private constructor(terms: readonly Term[]) {
    spend(terms.reduce((work, { factors }) => work + factors.length, 1));
    this.terms = (terms.length > 1 ? collected(terms) : terms).filter(
      ({ coefficient }) => coefficient.n !== 0n,
    );
  }

  static number(value: number | Fraction): Polynomial {
    return new Polynomial([{ coefficient: mathjs().fraction(value), factors: [] }]);
  }

  /** The product of the variables, in the order given. */
  static of(...factors: readonly Variable[]): Polynomial {
    return new Polynomial(sorted((unit ??= mathjs().fraction(1)), factors));
  }

  static sum(parts: readonly Polynomial[]): Polynomial {
    return new Polynomial(parts.flatMap(({ terms }) => terms));
  }

  static product(parts: readonly Polynomial[]): Polynomial {
    return parts.length === 0 ? Polynomial.of() : parts.reduce((product, part) => product.times(part));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  /** The number that this is times the other, if there is one and it is not zero. */
  ratioTo(other: Polynomial): Fraction | undefined {
    const first = other.terms.at(0);
    const like =
      first && this.terms.find(({ factors }) => productName(factors) === productName(first.factors));
    const ratio = like?.coefficient.div((first as Term).coefficient);
    return ratio && this.minus(other.scaled(ratio)).isZero() ? ratio : undefined;
  }

  plus(other: Polynomial): Polynomial {
    return Polynomial.sum([this, other]);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.scaled(-1));
  }

  scaled(by: number | Fraction): Polynomial {
    return new Polynomial(this.terms.map((term) => ({ ...term, coefficient: term.coefficient.mul(by) })));
  }

  divided(by: number | Fraction): Polynomial {
    return this.scaled(mathjs().fraction(by).inverse());
  }

  times(other: Polynomial): Polynomial {
    spend(this.terms.length * other.terms.length);
    for (const { coefficient } of this.terms) requireModest(coefficient);
    return new Polynomial(
      this.terms.flatMap((left) =>
        other.terms.flatMap((right) =>
          sorted(left.coefficient.mul(right.coefficient), [...left.factors, ...right.factors]),
        ),
      ),
    );
  }

  power(exponent: number): Polynomial {
    spend(exponent);
    return Polynomial.product(Array.from({ length: exponent }, () => this));
  }

  /** The linear map that is given on products of variables. */
  mapTerms(image: (factors: readonly Variable[]) => Polynomial): Polynomial {
    return Polynomial.sum(this.terms.map(({ coefficient, factors }) => image(factors).scaled(coefficient)));
  }

  /** The map that keeps sums and products and is given on the variables. */
  substitute(image: (variable: Variable) => Polynomial): Polynomial {
    return this.mapTerms((factors) => Polynomial.product(factors.map(image)));
  }

  /** The map that obeys the product rule and is given on the variables. */
  derive(rate: (variable: Variable) => Polynomial): Polynomial {
    return this.mapTerms((factors) =>
      Polynomial.sum(
        factors.map((factor, at) =>
          Polynomial.of(...factors.slice(0, at))
            .times(rate(factor))
            .times(Polynomial.of(...factors.slice(at + 1))),
        ),
      ),
    );
  }

  /** Its value where the variables have values, which must commute. */
  evaluate<Value>(ring: Ring<Value>, valueOf: (variable: Variable) => Value): Value {
    return this.terms
      .map(({ coefficient: { s, n, d }, factors }) =>
        factors.reduce((product, factor) => ring.times(product, valueOf(factor)), ring.ratio(s * n, d)),
      )
      .reduce((sum, term) => ring.plus(sum, term), ring.ratio(0n, 1n));
  }

  variables(): Variable[] {
    const all = this.terms.flatMap(({ factors }) => factors);
    return [...new Map(all.map((variable) => [variable.name, variable])).values()];
  }

  /** Equal polynomials are written alike. */
  toString(): string {
    const written = this.terms
      .map(({ coefficient, factors }) => ({ coefficient, product: productName(factors) }))
      .sort((one, other) => (one.product < other.product ? -1 : 1))
      .map(({ coefficient, product }) => {
        const size = coefficient.abs().toFraction();
        return `${coefficient.s < 0 ? '-' : '+'} ${size === '1' && product ? '' : `${size} `}${product}`.trim();
      });
    return written.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
  }
}

function collected(terms: readonly Term[]): Term[] {
  const byFactors = new Map<string, Term>();
  for (const { coefficient, factors } of terms) {
    const key = factors.map(({ name }) => name).join(' ');
    byFactors.set(key, {
      coefficient: byFactors.get(key)?.coefficient.add(coefficient) ?? coefficient,
      factors,
    });
  }
  return [...byFactors.values()];
}

/** The term with its factors in order and v cancelled against 1/v, or none if a one-form meets itself. */
function sorted(coefficient: Fraction, factors: readonly Variable[]): Term[] {
  if (factors.length < 2) return [{ coefficient, factors }];
  const below = factors.findIndex(
    ({ name }) => name.startsWith('1/(') && factors.some((other) => name === `1/(${other.name})`),
  );
  if (below >= 0) {
    const above = factors.findIndex(({ name }) => `1/(${name})` === factors[below].name);
    return sorted(
      coefficient,
      factors.filter((_, at) => at !== above && at !== below),
    );
  }
  const forms = factors.filter(({ isForm }) => isForm).map(({ name }) => name);
  if (new Set(forms).size < forms.length) return [];
  const swaps = forms.flatMap((name, at) => forms.slice(at + 1).filter((later) => later < name)).length;
  return [
    {
      coefficient: swaps % 2 === 0 ? coefficient : coefficient.neg(),
      factors: factors.toSorted(
        (one, other) => Number(one.name > other.name) - Number(one.name < other.name),
      ),
    },
  ];
}

function productName(factors: readonly Variable[]): string {
  const names = factors.map(({ name }) => name);
  return [...new Set(names)]
    .map((name) => {
      const exponent = names.lastIndexOf(name) - names.indexOf(name) + 1;
      return exponent === 1 ? name : `${name}^${exponent}`;
    })
    .join(' ');
}
