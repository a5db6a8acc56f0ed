import type { Ring } from '../polynomial.js';

/** A number system in which a tableau can be examined. */
export interface Arithmetic<Value> extends Ring<Value> {
  minus(one: Value, other: Value): Value;
  over(one: Value, other: Value): Value;
  /** −1, 0 or 1, without rounding. */
  sign(value: Value): number;
  toNumber(value: Value): number;
}

/** A Butcher tableau in some number system. */
export interface Coefficients<Value> {
  readonly arithmetic: Arithmetic<Value>;
  readonly a: readonly (readonly Value[])[];
  readonly b: readonly Value[];
}

export const FLOATING_POINT: Arithmetic<number> = {
  ratio: (numerator, denominator) => Number(numerator) / Number(denominator),
  plus: (one, other) => one + other,
  minus: (one, other) => one - other,
  times: (one, other) => one * other,
  over: (one, other) => one / other,
  sign: Math.sign,
  toNumber: (value) => value,
};
