import type { Fraction } from 'mathjs';
import { mathjs } from '../../src/mathjs.js';
import type { Variable } from './variable.js';

/** A rational coefficient times a product of variables, sorted by name. A power repeats its variable. */
export interface Term {
  readonly coefficient: Fraction;
  readonly factors: readonly Variable[];
}

/** A polynomial with rational coefficients. One-forms anticommute, so their product is the wedge product. */
export class Polynomial {
  /** No two have the same factors, and none is zero. */
  readonly terms: readonly Term[];

  private constructor(terms: readonly Term[]) {
    const collected = new Map<string, Term>();
    for (const { coefficient, factors } of terms) {
      const key = productName(factors);
      const sum = collected.get(key)?.coefficient.add(coefficient) ?? coefficient;
      collected.set(key, { coefficient: sum, factors });
    }
    this.terms = [...collected.values()].filter(({ coefficient }) => coefficient.n !== 0n);
  }

  static number(value: number | Fraction): Polynomial {
    return new Polynomial([{ coefficient: mathjs().fraction(value), factors: [] }]);
  }

  /** The product of the variables, in the order given. */
  static of(...factors: readonly Variable[]): Polynomial {
    return new Polynomial(sorted(mathjs().fraction(1), factors));
  }

  static sum(parts: readonly Polynomial[]): Polynomial {
    return new Polynomial(parts.flatMap(({ terms }) => terms));
  }

  static product(parts: readonly Polynomial[]): Polynomial {
    return parts.reduce((product, part) => product.times(part), Polynomial.number(1));
  }

  isZero(): boolean {
    return this.terms.length === 0;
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
    return new Polynomial(
      this.terms.flatMap((left) =>
        other.terms.flatMap((right) =>
          sorted(left.coefficient.mul(right.coefficient), [...left.factors, ...right.factors]),
        ),
      ),
    );
  }

  power(exponent: number): Polynomial {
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

/** The term with its factors in order, or none if a one-form meets itself. */
function sorted(coefficient: Fraction, factors: readonly Variable[]): Term[] {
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
