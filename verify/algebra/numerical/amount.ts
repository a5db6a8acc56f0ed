// Arithmetic on numbers and fields alike.
import { type Field, fromSeries, plus, product, square, times } from '#spectral';

export type Value = number | Field;

/** A value, and how large the terms were that went into it. Round-off is relative to that size. */
export interface Amount {
  readonly value: Value;
  readonly size: number;
}

/** |v| of a number, and the root mean square of a field. */
export function sizeOf(value: Value): number {
  if (typeof value === 'number') return Math.abs(value);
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

export function added(one: Amount, other: Amount): Amount {
  const [a, b, size] = [one.value, other.value, one.size + other.size];
  if (typeof a !== 'number') return { value: plus(a, asField(b, a.length)), size };
  return { value: typeof b === 'number' ? a + b : plus(asField(a, b.length), b), size };
}

export function scaled(factor: number, { value, size }: Amount): Amount {
  return {
    value: typeof value === 'number' ? factor * value : times(factor, value),
    size: Math.abs(factor) * size,
  };
}

export function multiplied(one: Amount, other: Amount): Amount {
  const [a, b, size] = [one.value, other.value, one.size * other.size];
  if (typeof a === 'number') return { value: scaled(a, other).value, size };
  if (typeof b === 'number') return { value: times(b, a), size };
  const value = a === b ? square(a) : product(a, b);
  return { value, size: Math.max(size, sizeOf(value)) };
}

export function summed(amounts: readonly Amount[]): Amount {
  return amounts.reduce(added, amountOf(0));
}
