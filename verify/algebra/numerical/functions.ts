// The functions of the language, on numbers and fields.
import { greatest, range } from '#arrays';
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
import { multiplier } from '#spectral/linear';
import { minimumBetween } from '#numerics/minimum';
import { type Amount, amountOf, pointsFor, scaled, sizeOf } from './amount.js';
import { Sampled } from './sampled.js';

export { pointsFor };

/** The greatest value of a field. Of a sampled one it is sought between the grid's points too. */
export function supremum(f: Field): number {
  if (!(f instanceof Sampled)) return greatest(valuesOnGrid(f, pointsFor(f.modes)));
  const { values, points } = f;
  const [top, spacing] = [greatest(values), f.length / points];
  // A parabola rises by at most an eighth of its second difference between points. Four times that is allowed.
  const reachOf = (j: number): number => {
    const [before, after] = [values[(j + points - 1) % points], values[(j + 1) % points]];
    return values[j] > before && values[j] >= after ? 2 * values[j] - (before + after) / 2 : -Infinity;
  };
  const peaks = range(points).filter((j) => reachOf(j) > top);
  const heights = peaks
    .sort((one, other) => reachOf(other) - reachOf(one))
    .slice(0, MOST_PEAKS)
    .map((j) => -minimumBetween((x) => -valueAt(f, x), (j - 1) * spacing, (j + 1) * spacing).value);
  return greatest([top, ...heights]);
}

/** More peaks of nearly one height are those of round-off, or of a single mode. */
const MOST_PEAKS = 4;

export function infimum(f: Field): number {
  return -supremum(scaled(-1, amountOf(f)).value as Field);
}

export function slopeOf(f: Field): Field {
  return f instanceof Sampled ? f.slope : dx(f);
}

/** The symbol Σ cₖ (iκ)ᵏ of the operator Σ cₖ ∂ₓᵏ, as its real and imaginary parts. */
export function symbolAt(coefficients: readonly number[], κ: number): [number, number] {
  return coefficients.reduceRight<[number, number]>(
    ([real, imaginary], c) => [c - κ * imaginary, κ * real],
    [0, 0],
  );
}

/** (Σ cₖ ∂ₓᵏ)⁻¹ f */
export function inverted(coefficients: readonly number[], f: Field, size: number): Amount {
  const part = (place: 0 | 1, sign: number) => (κ: number) => {
    const symbol = symbolAt(coefficients, κ);
    return (sign * symbol[place]) / (symbol[0] ** 2 + symbol[1] ** 2);
  };
  return linear((g) => multiplier(g, 1 / coefficients[0], part(0, 1), part(1, -1)))([f], [size]);
}

function maximum(f: Field): number {
  return Math.max(supremum(f), -infimum(f));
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
    tan: Math.tan,
    tanh: Math.tanh,
    sech: (x: number) => 1 / Math.cosh(x),
    sign: Math.sign,
    min: Math.min,
    max: Math.max,
  }),
);

/** If the argument is a small difference of large terms, the image inherits their round-off, and so their size. */
const linear =
  (operator: (f: Field) => Field) =>
  ([f]: readonly Field[], [size]: readonly number[]): Amount => {
    const value = f instanceof Sampled ? Sampled.of(operator(f), f.points) : operator(f);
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
    dx: linear(slopeOf),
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
    normW1inf: norm((f) => maximum(f) + maximum(slopeOf(f))),
  }),
);

export function valueAtPoint({ value, size }: Amount, x: number): Amount {
  const there = typeof value === 'number' ? value : valueAt(value, x);
  return { value: there, size: Math.max(size, Math.abs(there)) };
}
