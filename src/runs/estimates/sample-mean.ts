import { total } from '#arrays';

/** An estimate of an expectation from independent samples. */
export interface Estimate {
  readonly mean: number;
  /** NaN for a single sample. */
  readonly standardError: number;
  readonly samples: number;
}

export function estimate(values: ArrayLike<number> & Iterable<number>): Estimate {
  const samples = values.length;
  const mean = total(values) / samples;
  let squares = 0;
  for (const value of values) squares += (value - mean) ** 2;
  return { mean, standardError: Math.sqrt(squares / (samples - 1) / samples), samples };
}
