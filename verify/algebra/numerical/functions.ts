// The functions of the language, on numbers and fields.
import { greatest, least } from '#arrays';
import {
  antiderivative,
  dx,
  type Field,
  lambda,
  sobolevNorm,
  sobolevProduct,
  valueAt,
  valuesOnGrid,
} from '#spectral';
import { powerOfTwoAtLeast } from '#spectral/fourier';
import { type Amount, amountOf, sizeOf } from './amount.js';

/** With 32 points to the shortest wave, a maximum is missed by under 0.5% (Bernstein's inequality). */
export function pointsFor(modes: number): number {
  return powerOfTwoAtLeast(Math.max(256, 32 * modes));
}

/** The greatest and the least value of a field. */
export function extremes(f: Field): { sup: number; inf: number } {
  const values = valuesOnGrid(f, pointsFor(f.modes));
  return { sup: greatest(values), inf: least(values) };
}

function maximum(f: Field): number {
  const { sup, inf } = extremes(f);
  return Math.max(sup, -inf);
}

export const ON_NUMBERS = new Map<string, (...numbers: number[]) => number>(
  Object.entries({
    abs: Math.abs,
    sqrt: Math.sqrt,
    exp: Math.exp,
    log: Math.log,
    sin: Math.sin,
    cos: Math.cos,
    cosh: Math.cosh,
    sinh: Math.sinh,
    coth: (x: number) => 1 / Math.tanh(x),
    min: Math.min,
    max: Math.max,
  }),
);

/** If the argument is a small difference of large terms, the image inherits their round-off, and so their size. */
const linear =
  (operator: (f: Field) => Field) =>
  ([f]: readonly Field[], [size]: readonly number[]): Amount => {
    const value = operator(f);
    return { value, size: sizeOf(value) * (size / sizeOf(f)) || sizeOf(value) };
  };

const innerProduct =
  (order: number) =>
  ([f, g]: readonly Field[]): Amount => ({
    value: sobolevProduct(f, g, order),
    size: sobolevNorm(f, order) * sobolevNorm(g, order),
  });

const norm =
  (of: (f: Field) => number) =>
  ([f]: readonly Field[]): Amount =>
    amountOf(of(f));

export const ON_FIELDS = new Map<string, (fields: readonly Field[], sizes: readonly number[]) => Amount>(
  Object.entries({
    dx: linear(dx),
    antiderivative: linear(antiderivative),
    Λ: linear(lambda),
    integral: ([f]: readonly Field[], [size]: readonly number[]) => ({
      value: f.coefficients[0] * f.length,
      size: size * f.length,
    }),
    l2: innerProduct(0),
    h1: innerProduct(1),
    normL2: norm((f) => sobolevNorm(f, 0)),
    normH1: norm((f) => sobolevNorm(f, 1)),
    normH2: norm((f) => sobolevNorm(f, 2)),
    normH3: norm((f) => sobolevNorm(f, 3)),
    normLinf: norm(maximum),
    normW1inf: norm((f) => maximum(f) + maximum(dx(f))),
  }),
);

export function valueAtPoint({ value, size }: Amount, x: number): Amount {
  const there = typeof value === 'number' ? value : valueAt(value, x);
  return { value: there, size: Math.max(size, Math.abs(there)) };
}
