/** [0, 1, ..., count − 1] */
export function range(count: number): number[] {
  const indices: number[] = [];
  while (indices.length + 1 <= count) indices.push(indices.length);
  return indices;
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** The greatest value. A NaN among the values gives NaN, and so does an empty list. */
export function greatest(values: Iterable<number>): number {
  let result: number | undefined;
  for (const value of values) result = Math.max(result ?? value, value);
  return result ?? NaN;
}

/** The least value. A NaN among the values gives NaN, and so does an empty list. */
export function least(values: Iterable<number>): number {
  let result: number | undefined;
  for (const value of values) result = Math.min(result ?? value, value);
  return result ?? NaN;
}

/** The greatest absolute value. A NaN among the values gives NaN, and an empty list gives 0. */
export function greatestSize(values: Iterable<number>): number {
  let size = 0;
  for (const value of values) size = Math.max(size, Math.abs(value));
  return size;
}

/** Views of the consecutive blocks of `size` entries that make up `array`. */
export function blocks(array: Float64Array, size: number): Float64Array[] {
  return range(array.length / size).map((index) => array.subarray(index * size, (index + 1) * size));
}

/** target += factor · source, over the length of `source`. */
export function accumulate(target: Float64Array, factor: number, source: Float64Array): void {
  for (let j = 0; j < source.length; j++) target[j] += factor * source[j];
}

/** Σ weights · x · y, over the length of `y`. */
export function weightedDot(weights: Float64Array, x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < y.length; j++) sum += weights[j] * x[j] * y[j];
  return sum;
}
