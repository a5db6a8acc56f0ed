import type { Fraction } from 'mathjs';
import type { Typesetter } from './language/tex.js';
import type { Polynomial, Term } from './polynomial.js';
import type { Variable } from './variable.js';

/** A longer sum is cut, and says how many terms it leaves out. */
const MOST_TERMS = 40;

export function texOfPolynomial({ terms }: Polynomial, typesetter: Typesetter): string {
  const more = terms.length - MOST_TERMS;
  const sum = texOfSum(terms.slice(0, MOST_TERMS), typesetter);
  return more > 0 ? String.raw`${sum} + \text{${more} more}` : sum;
}

/** The terms as they stand, without collecting like ones. */
export function texOfSum(terms: readonly Term[], typesetter: Typesetter): string {
  const signed = terms.map(({ coefficient, factors }) => {
    const size = coefficient.abs().equals(1) && factors.length > 0 ? '' : texOfSize(coefficient);
    return `${coefficient.s < 0 ? '-' : '+'} ${size} ${factors.length > 0 ? texOfProduct(factors, typesetter) : ''}`;
  });
  return signed.join(' ').replace(/^\+ /, '').replace(/ +/g, ' ').trim() || '0';
}

function texOfSize({ n, d }: Fraction): string {
  return d === 1n ? String(n) : String.raw`\tfrac{${n}}{${d}}`;
}

export function texOfProduct(factors: readonly Variable[], typesetter: Typesetter): string {
  // An operator stands last, where no factor can seem to be its argument.
  const plain = factors
    .filter(({ isForm }) => !isForm)
    .sort((one, other) => Number('argument' in one.source) - Number('argument' in other.source));
  const powers = [...new Map(plain.map((factor) => [factor.name, factor])).values()].map((factor) => {
    const [base, exponent] = [
      texOfVariable(factor, typesetter),
      plain.filter(({ name }) => name === factor.name).length,
    ];
    if (exponent === 1) return base;
    if (base.endsWith('^{-1}')) return base.replace(/1\}$/, `${exponent}}`);
    return /[\^(]|\\partial|\\int/.test(base)
      ? String.raw`\left(${base}\right)^{${exponent}}`
      : `${base}^{${exponent}}`;
  });
  const wedge = factors.filter(({ isForm }) => isForm).map((form) => texOfVariable(form, typesetter));
  return [...powers, wedge.join(String.raw`\wedge `)].filter(Boolean).join(String.raw`\,`) || '1';
}

function texOfVariable({ stem, source, x, t, varied }: Variable, typesetter: Typesetter): string {
  const inside = (f: Polynomial): string => String.raw`\left(${texOfPolynomial(f, typesetter)}\right)`;
  const derivative = (coordinate: string, order: number): string =>
    order > 0 ? String.raw`\partial_${coordinate}${order > 1 ? `^{${order}}` : ''} ` : '';
  const derivatives = derivative('x', x) + derivative('t', t);
  if (source.kind === 'multiplier') return `${derivatives}${source.operator}${inside(source.argument)}`;
  if (source.kind === 'function') {
    if (source.operator === 'exp') return `e^{${texOfPolynomial(source.argument, typesetter)}}`;
    return source.operator === 'log' ? `\\log${inside(source.argument)}` : `${inside(source.argument)}^{-1}`;
  }
  if (source.kind === 'functional') {
    const of = texOfPolynomial(source.of, typesetter);
    return source.point ? `${of}${inside(source.point)}` : String.raw`{\textstyle\int}${of}\,dx`;
  }
  const subscript = 'x'.repeat(x) + 't'.repeat(t);
  // A component of a variation may be named after a whole expression.
  const symbol = /[[(]/.test(stem) ? `\\text{${stem.replace(/[_^]/g, '')}}` : typesetter.symbol(stem);
  const derived = stem.includes('_') || !subscript ? derivatives + symbol : `${symbol}_{${subscript}}`;
  return varied ? `\\mathbf{d}${derived}` : derived;
}
