// Arithmetic on numbers and fields alike.
import { type Field, fromSeries, plus, product, square, times } from '#spectral';
import { powerOfTwoAtLeast } from '#spectral/fourier';
import { Sampled } from './sampled.js';

export type Value = number | Field;

/** A value, and how large the terms were that went into it. Round-off is relative to that size. */
export interface Amount {
  readonly value: Value;
  readonly size: number;
}

/** |v| of a number, and the root mean square of a field. */
export function sizeOf(value: Value): number {
  if (typeof value === 'number') return Math.abs(value);
  if (value instanceof Sampled) return value.size;
  // Parseval's identity. It is taken at every node, so it forms no weights.
  let squares = value.coefficients[0] ** 2;
  for (const coefficient of value.coefficients) squares += coefficient * coefficient;
  return Math.sqrt(squares / 2);
}

export function amountOf(value: Value): Amount {
  return { value, size: sizeOf(value) };
}

/** A number is the constant field. */
export function asField(value: Value, length: number): Field {
  return typeof value === 'number' ? fromSeries(length, { mean: value }) : value;
}

/** With 32 points to the shortest wave, a maximum is missed by under 0.5% (Bernstein's inequality). */
export function pointsFor(modes: number): number {
  return powerOfTwoAtLeast(Math.max(256, 32 * modes));
}

/** f(a, b) at each point. A plain field is sampled on the grid of the other, or on a fine one. */
export function pointwise(f: (a: number, b: number) => number, a: Value, b: Value = 0): Value {
  if (typeof a === 'number' && typeof b === 'number') return f(a, b);
  const [first, second] = onOneGrid(a, b);
  return Sampled.through(
    first.length,
    first.values.map((value, j) => f(value, second.values[j])),
  );
}

function onOneGrid(a: Value, b: Value): [Sampled, Sampled] {
  if (a instanceof Sampled && b instanceof Sampled && a.points === b.points) return [a, b];
  const fields = [a, b].filter((value) => typeof value !== 'number');
  const grids = fields.flatMap((field) => (field instanceof Sampled ? field.points : []));
  const points = Math.max(...(grids.length > 0 ? grids : fields.map(({ modes }) => pointsFor(modes))));
  const sampled = (value: Value): Sampled =>
    typeof value === 'number' ? Sampled.constant(fields[0].length, points, value) : Sampled.of(value, points);
  return [sampled(a), sampled(b)];
}

export function added(one: Amount, other: Amount): Amount {
  const [a, b, size] = [one.value, other.value, one.size + other.size];
  if (a instanceof Sampled || b instanceof Sampled) return { value: Sampled.sum(...onOneGrid(a, b)), size };
  if (typeof a !== 'number') return { value: plus(a, asField(b, a.length)), size };
  return { value: typeof b === 'number' ? a + b : plus(asField(a, b.length), b), size };
}

export function scaled(factor: number, { value, size }: Amount): Amount {
  return {
    value:
      typeof value === 'number'
        ? factor * value
        : value instanceof Sampled
          ? value.times(factor)
          : times(factor, value),
    size: Math.abs(factor) * size,
  };
}

export function multiplied(one: Amount, other: Amount): Amount {
  const [a, b, size] = [one.value, other.value, one.size * other.size];
  if (typeof a === 'number') return { value: scaled(a, other).value, size };
  if (typeof b === 'number') return { value: scaled(b, one).value, size };
  const isSampled = a instanceof Sampled || b instanceof Sampled;
  const value = isSampled ? Sampled.product(...onOneGrid(a, b)) : a === b ? square(a) : product(a, b);
  return { value, size: Math.max(size, sizeOf(value)) };
}

export function summed(amounts: readonly Amount[]): Amount {
  return amounts.reduce(added, amountOf(0));
}
