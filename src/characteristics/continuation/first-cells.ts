import { range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import { rounded } from '#text/wording';
import { bridged, type Piece, pieceAt, type Profile, sizeOf } from '../profile.js';
import { type Cells, cellsThrough } from './cells.js';

/** Lays multipeakons through one initial wave. */
export interface Survey {
  /** With about this many labels, one of them at each kink, and each cell then divided into `parts`. */
  cells(labels: number, parts: number): Cells;
  readonly kinks: number;
  /** |u₀|² in H¹. What a multipeakon through u₀ lacks of it is the square of its error. */
  readonly normSquared: number;
  /** The change in L² by which the data was made continuous. More labels do not reduce it. */
  readonly alteration: number;
}

/** A jump is not in H¹. One of up to this share of max|u| is spread over this share of the length. */
const SLIGHT = 1e-3;

/**
 * A third of the labels are spread evenly. A third go by √|u − uₓₓ|, since a cell errs by its width squared times
 * that. A third go by the energy, so that no cell holds more than 3/n of it.
 */
export function surveyOf(data: Profile): Survey {
  const { length } = data;
  const jumps = total(data.kinks.map(({ jump }) => Math.abs(jump)));
  if (jumps > SLIGHT * sizeOf(data, 'u')) {
    throw new NoAnswerError(
      `The initial data jumps by ${rounded(jumps, 3)} in all, so its energy is infinite and it has no such solution. ` +
        'Make it continuous; for a pulse, "periodize": true does.',
    );
  }
  const profile = bridged(data, SLIGHT * length);
  const starts = new Set([0, ...profile.kinks.map(({ x }) => x)]);
  const stretches: Bin[][] = [];
  for (const piece of profile.pieces) {
    if (starts.has(piece.from)) stretches.push([]);
    for (const bin of binsOf(piece, profile)) stretches[stretches.length - 1].push(bin);
  }
  const bins = stretches.flat();
  const [bend, energy] = [total(bins.map((bin) => bin.bend)), total(bins.map((bin) => bin.energy))];
  const shareOf = (bin: Bin): number => {
    const even = bin.width / length;
    return (even + (bend > 0 ? bin.bend / bend : even) + (energy > 0 ? bin.energy / energy : even)) / 3;
  };
  const shares = stretches.map((stretch) => stretch.map(shareOf));
  return {
    kinks: profile.kinks.length,
    normSquared: energy,
    alteration: jumps * Math.sqrt(SLIGHT * length),
    cells(labels, parts) {
      const y = stretches.flatMap((stretch, index) => {
        const count = parts * Math.max(1, Math.round(labels * total(shares[index])));
        return quantiles(stretch, shares[index], count);
      });
      const U = y.map((x) => pieceAt(profile, x).u(x));
      return cellsThrough(length, y, U);
    },
  };
}

interface Bin {
  readonly from: number;
  readonly width: number;
  /** ∫ √|u − uₓₓ| */
  readonly bend: number;
  /** ∫ u² + uₓ² */
  readonly energy: number;
}

const BINS = 4096;
/** Gauss's rule of three points on [0, 1], as nodes and weights. */
const GAUSS = [-1, 0, 1].map((side) => [0.5 + side * Math.sqrt(0.15), side === 0 ? 4 / 9 : 5 / 18]);

/** The bins are narrow compared with the piece, the whole length, and the equation's own scale of 1. */
function binsOf({ from, to, u, slope, momentum }: Piece, { length, pieces }: Profile): Bin[] {
  const count = Math.ceil(Math.max(4, BINS / pieces.length) + (to - from) * Math.max(8, BINS / length));
  const width = (to - from) / count;
  return range(count).map((k) => {
    const at = (share: number): number => from + (k + share) * width;
    const density = total(GAUSS.map(([node, weight]) => weight * (u(at(node)) ** 2 + slope(at(node)) ** 2)));
    return {
      from: at(0),
      width,
      bend: width * Math.sqrt(Math.abs(momentum(at(0.5)))),
      energy: width * density,
    };
  });
}

/** The positions at which `count` equal parts of the shares begin. */
function quantiles(bins: readonly Bin[], shares: readonly number[], count: number): number[] {
  const part = total(shares) / count;
  let [bin, below] = [0, 0];
  return range(count).map((k) => {
    while (below + shares[bin] < k * part) below += shares[bin++];
    return bins[bin].from + (bins[bin].width * (k * part - below)) / shares[bin];
  });
}
