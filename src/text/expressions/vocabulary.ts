// All that an expression can name. Every operation maps doubles to a double in constant time.

export interface Operation {
  readonly arity: number;
  readonly apply: (a: number, b: number) => number;
}

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['Pi', Math.PI],
  ['PI', Math.PI],
  ['e', Math.E],
]);

export function operations(arity: number, table: Record<string, Operation['apply']>): [string, Operation][] {
  return Object.entries(table).map(([name, apply]) => [name, { arity, apply }]);
}

/** 1 or 0. A NaN is passed on, so that a comparison cannot hide it. */
function truth(test: (a: number, b: number) => boolean): Operation['apply'] {
  return (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(test(a, b)));
}

/** With the sign of the divisor, so that mod(x, L) is periodic. */
function mod(a: number, b: number): number {
  return a - b * Math.floor(a / b);
}

function heaviside(a: number, atZero: number): number {
  return a === 0 ? atZero : (Math.sign(a) + 1) / 2;
}

/** MATLAB and C round a half away from zero, and NumPy, R and Julia to the even neighbour. */
export const ROUNDINGS = [
  (a: number): number => Math.sign(a) * Math.round(Math.abs(a)),
  (a: number): number => (Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)),
] as const;

/** Upward where the languages disagree. */
function round(a: number): number {
  return Math.max(ROUNDINGS[0](a), ROUNDINGS[1](a));
}

const { abs, sign, floor, ceil, sqrt, cbrt, exp, expm1, log, log1p, log2, log10 } = Math;
const { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const { atan2, hypot, min, max, pow } = Math;

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map([
  ...operations(1, {
    abs,
    sign,
    floor,
    ceil,
    round,
    sqrt,
    cbrt,
    exp,
    expm1,
    log,
    ln: log,
    log1p,
    log2,
    log10,
  }),
  ...operations(1, { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh }),
  ...operations(1, { sec: (a) => 1 / cos(a), csc: (a) => 1 / sin(a), cot: (a) => 1 / tan(a) }),
  ...operations(1, { sech: (a) => 1 / cosh(a), csch: (a) => 1 / sinh(a), coth: (a) => 1 / tanh(a) }),
  ...operations(2, { atan2, hypot, min, max, pow, mod, heaviside }),
]);

/** Under mathjs's names for them. The dotted ones are MATLAB's .* ./ and .^ */
export const OPERATORS: ReadonlyMap<string, Operation> = new Map([
  ...operations(1, { unaryMinus: (a) => -a, unaryPlus: (a) => a, not: truth((a) => a === 0) }),
  ...operations(2, {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    dotMultiply: (a, b) => a * b,
    divide: (a, b) => a / b,
    dotDivide: (a, b) => a / b,
    pow,
    dotPow: pow,
    mod,
    smaller: truth((a, b) => a < b),
    smallerEq: truth((a, b) => a <= b),
    larger: truth((a, b) => a > b),
    largerEq: truth((a, b) => a >= b),
    equal: truth((a, b) => a === b),
    unequal: truth((a, b) => a !== b),
    and: truth((a, b) => a !== 0 && b !== 0),
    or: truth((a, b) => a !== 0 || b !== 0),
  }),
]);
