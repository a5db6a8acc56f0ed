/** What is remembered of a sample of vectors, entry by entry. */
export interface Moments {
  readonly mean: Float64Array;
  /** Σ (x − mean)². Unlike Σ x² it gives the variance without cancellation. */
  readonly squares: Float64Array;
  readonly least: Float64Array;
  readonly greatest: Float64Array;
}

/** Entry by entry, over all paths. A NaN on any path gives NaN. */
export interface Averages {
  readonly mean: number[];
  /** Of the mean. NaN for a single path. */
  readonly standardError: number[];
  readonly least: number[];
  readonly greatest: number[];
}

export function momentsOfOne(values: ArrayLike<number>): Moments {
  const mean = new Float64Array(values);
  return { mean, squares: new Float64Array(mean.length), least: mean.slice(), greatest: mean.slice() };
}

/** Adds a second sample to the first, in place, by the formula of Chan, Golub and LeVeque. */
export function absorb(into: Moments, count: number, other: Moments, otherCount: number): void {
  if (other.mean.length !== into.mean.length) throw new Error('Every path must give equally many numbers.');
  const share = otherCount / (count + otherCount);
  for (let j = 0; j < into.mean.length; j++) {
    const gap = other.mean[j] - into.mean[j];
    into.mean[j] += share * gap;
    into.squares[j] += other.squares[j] + count * share * gap * gap;
    into.least[j] = Math.min(into.least[j], other.least[j]);
    into.greatest[j] = Math.max(into.greatest[j], other.greatest[j]);
  }
}

export function averagesOf({ mean, squares, least, greatest }: Moments, count: number): Averages {
  return {
    mean: [...mean],
    standardError: Array.from(squares, (sum) => Math.sqrt(sum / (count - 1) / count)),
    least: [...least],
    greatest: [...greatest],
  };
}
