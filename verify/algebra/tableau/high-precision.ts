import type { BigNumber } from 'mathjs';
import { mathjs } from '#mathjs';
import { type NumberSystem, OutsideNumberSystem } from './entries.js';

/** The precision of mathjs's BigNumber. */
export const DIGITS = 64;

const big = (value: bigint): BigNumber => mathjs().bignumber(value.toString());

const FUNCTIONS = new Map<string, (...parts: BigNumber[]) => BigNumber>([
  ['pi', () => big(-1n).acos()],
  ['e', () => big(1n).exp()],
  ['pow', (x, y) => x.pow(y)],
  ['sqrt', (x) => x.sqrt()],
  ['cbrt', (x) => x.cbrt()],
  ['exp', (x) => x.exp()],
  ['log', (x) => x.ln()],
  ['sin', (x) => x.sin()],
  ['cos', (x) => x.cos()],
  ['tan', (x) => x.tan()],
  ['acos', (x) => x.acos()],
  ['atan', (x) => x.atan()],
]);

export const HIGH_PRECISION: NumberSystem<BigNumber> = {
  ratio: (numerator, denominator) => big(numerator).div(big(denominator)),
  plus: (one, other) => one.plus(other),
  minus: (one, other) => one.minus(other),
  times: (one, other) => one.times(other),
  over: (one, other) => one.div(other),
  sign: (value) => value.comparedTo(0),
  toNumber: (value) => value.toNumber(),
  apply(name, parts) {
    const rule = FUNCTIONS.get(name);
    const value = rule?.length === parts.length ? rule(...parts) : undefined;
    if (!value?.isFinite()) throw new OutsideNumberSystem(name);
    return value;
  },
};
