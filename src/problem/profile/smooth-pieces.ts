// Cuts a function into the longest intervals on which one polynomial matches it. No such interval can pass a kink, so
// the kinks are among the cuts. Only values are used, so it does not matter how the function was written.
import { greatest, greatestSize, range, total } from '#arrays';
import { ChebyshevGrid, sumAt } from '#spectral/chebyshev';

export interface Fit {
  readonly from: number;
  readonly to: number;
  readonly coefficients: readonly number[];
  /** How far the polynomial may be from the function. */
  readonly error: number;
}

/** Where the cutting gave up. */
export interface Obstacle {
  readonly x: number;
  readonly cause: 'too rough' | 'too fine';
}

/** Every fit is also tested at this many points, so that it cannot miss a narrow feature. */
const PROBES = 2 ** 16;
/** Further test points lie beside each landmark, at these fractions of the usual spacing. */
const BESIDE = [1 / 4, 1 / 16, 1 / 64, 1 / 256].flatMap((share) => [-share, share]);
const MOST_PIECES = 8192;
const GRID = new ChebyshevGrid(32);
/** A polynomial has converged if this many of its last coefficients are negligible. */
const TAIL = 8;

export class Cutter {
  private readonly probes: { x: number; value: number }[];
  private readonly size: number;
  /** A few units in the last place of x. */
  private readonly hair: number;

  /** f is defined on [0, length]. It adds `origin` to its argument, which loses digits if that is large. */
  constructor(
    private readonly f: (x: number) => number,
    private readonly length: number,
    origin: number,
    landmarks: readonly number[],
  ) {
    // Unevenly spaced, so that no wave can vanish at them all.
    const spread = range(PROBES).map((j) => (length * (j + 0.25 + ((j * j * Math.SQRT2) % 1) / 2)) / PROBES);
    const beside = landmarks.flatMap((x) => BESIDE.map((share) => x + (share * length) / PROBES));
    this.probes = [...spread, ...beside.filter((x) => x > 0 && x < length)]
      .sort((p, q) => p - q)
      .map((x) => ({ x, value: f(x) }));
    this.size = greatest(this.probes.map(({ value }) => Math.abs(value)));
    this.hair = 4 * Number.EPSILON * (Math.abs(origin) + length);
  }

  /** The pieces, each right to this fraction of max|f|. */
  cut(accuracy: number): Fit[] | Obstacle {
    const fits: Fit[] = [];
    for (let from = 0; from < this.length; from = fits[fits.length - 1].to) {
      const isOnPace = fits.length < MOST_PIECES * Math.max(from / this.length, 1 / 8);
      if (!isOnPace) return { x: from, cause: 'too fine' };
      const fit = this.longestTrueFit(from, accuracy);
      if (!fit) return { x: from, cause: 'too rough' };
      fits.push(fit);
    }
    return fits;
  }

  /** Whether f, continued periodically, is smooth within `reach` of x. */
  isSmoothAround(x: number, reach: number, accuracy: number): boolean {
    const periodic = (at: number): number => this.f(at < 0 ? at + this.length : at);
    return this.fit(x - reach, x + 0.9 * reach, accuracy, periodic) !== undefined;
  }

  private longestTrueFit(from: number, accuracy: number): Fit | undefined {
    for (let limit = this.length; ;) {
      const fit = this.longestFit(from, limit, accuracy);
      const missed = fit && this.firstMissedProbe(fit);
      if (missed === undefined) return fit;
      limit = missed;
    }
  }

  private longestFit(from: number, limit: number, accuracy: number): Fit | undefined {
    let [best, tooFar] = [this.fit(from, limit, accuracy), limit];
    while (tooFar - (best?.to ?? from) > (best ? 1 : 256) * this.hair) {
      const to = ((best?.to ?? from) + tooFar) / 2;
      const fit = this.fit(from, to, accuracy);
      if (fit) best = fit;
      else tooFar = to;
    }
    // A kink this close to the end is the end.
    return best && this.length - best.to < 512 * this.hair ? { ...best, to: this.length } : best;
  }

  private fit(from: number, to: number, accuracy: number, f = this.f): Fit | undefined {
    const half = (to - from) / 2;
    const values = GRID.nodes.map((s) => f(from + half * (1 + s)));
    const all = GRID.polynomial(values);
    const variation = total(values.map((value, j) => Math.abs(value - (values[j - 1] ?? value))));
    const size = Math.max(this.size, greatestSize(values));
    const allowed = accuracy * size + (this.hair * variation) / half;
    const tail = greatestSize(all.slice(-TAIL));
    if (!(tail <= allowed)) return undefined;
    const inside = Math.min(this.hair / half, 1);
    const missAt = (s: number): number => Math.abs(sumAt(all, s) - f(from + half * (1 + s)));
    if (!(Math.max(missAt(inside - 1), missAt(1 - inside)) <= 4 * allowed)) return undefined;

    // The last coefficients are round-off, which derivatives would magnify.
    const noise = Math.max(2 * greatestSize(all.slice(-TAIL / 2)), Number.EPSILON * greatestSize(values));
    let terms = GRID.size;
    while (terms > 1 && Math.abs(all[terms - 1]) <= noise) terms--;
    return { from, to, coefficients: all.slice(0, terms), error: 8 * allowed };
  }

  private firstMissedProbe({ from, to, coefficients, error }: Fit): number | undefined {
    // Start where `from` would be among the evenly spread probes. Extra probes can only make that index too early.
    for (let j = Math.floor((from / this.length) * PROBES); this.probes[j]?.x < to; j++) {
      const { x, value } = this.probes[j];
      if (x <= from + this.hair || x >= to - this.hair) continue;
      if (Math.abs(sumAt(coefficients, (2 * (x - from)) / (to - from) - 1) - value) > 4 * error) return x;
    }
    return undefined;
  }
}
