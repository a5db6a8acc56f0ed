// Initial data as a function of x, smooth piece by piece. x is measured from the origin.
import { greatest, range } from '#arrays';
import { dx, type Field, powerOfTwoAtLeast, valueAt, valuesOnGrid } from '#spectral';
import { valueBetween } from './between-labels.js';

/** An interval on which u is smooth. At its two ends the functions give the limits from inside. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly u: (x: number) => number;
  readonly slope: (x: number) => number;
  /** u − uₓₓ, and zero where round-off hides its sign. */
  readonly momentum: (x: number) => number;
}

/** A place where u is not smooth. Each jump is the right limit less the left one; both are 0 if only a higher derivative jumps. */
export interface Kink {
  readonly x: number;
  readonly jump: number;
  readonly slopeJump: number;
}

export interface Profile {
  readonly length: number;
  /** In order, from 0 to the length. Every kink is the start of one. */
  readonly pieces: readonly Piece[];
  /** In order, in [0, length). */
  readonly kinks: readonly Kink[];
}

/** The piece that holds x, for x in [0, length]. Where two meet, it is the one on the given side. */
export function pieceAt({ pieces }: Profile, x: number, side: 'left' | 'right' = 'right'): Piece {
  let [first, last] = [0, pieces.length - 1];
  while (first < last) {
    const middle = (first + last) >> 1;
    if (side === 'left' ? x <= pieces[middle].to : x < pieces[middle].to) last = middle;
    else first = middle + 1;
  }
  return pieces[first];
}

/** Evenly spaced points of a piece, both ends among them. */
export function pointsOf({ from, to }: Pick<Piece, 'from' | 'to'>, intervals: number = 32): number[] {
  return range(intervals + 1).map((j) => from + ((to - from) * j) / intervals);
}

/** About the greatest size of u or of its slope. */
export function sizeOf({ pieces }: Profile, part: 'u' | 'slope'): number {
  return greatest(pieces.map((piece) => greatest(pointsOf(piece).map((x) => Math.abs(piece[part](x))))));
}

/** u + c */
export function raised(profile: Profile, c: number): Profile {
  const pieces = profile.pieces.map((piece) => ({
    ...piece,
    u: (x: number) => piece.u(x) + c,
    momentum: (x: number) => piece.momentum(x) + c,
  }));
  return { ...profile, pieces };
}

/** The profile made continuous: each jump is spread over about this width. The mean and the kinks of the slope stay. */
export function bridged(profile: Profile, width: number): Profile {
  const { length, kinks } = profile;
  const jumps = kinks.filter(({ jump }) => jump !== 0);
  if (jumps.length === 0) return profile;
  const pieces = profile.pieces.map((piece): Piece => {
    const bridge = (x: number, order: number): number =>
      jumps.reduce((sum, { x: place, jump }) => {
        const d = x - place + (piece.from < place ? length : 0);
        const shape = Math.exp((d - length) / width) - (-1) ** order * Math.exp(-d / width);
        return sum + (jump * shape) / (-2 * Math.expm1(-length / width) * width ** order);
      }, 0);
    return {
      ...piece,
      u: (x) => piece.u(x) + bridge(x, 0),
      slope: (x) => piece.slope(x) + bridge(x, 1),
      momentum: (x) => piece.momentum(x) + bridge(x, 0) - bridge(x, 2),
    };
  });
  return { length, pieces, kinks: kinks.map((kink) => ({ ...kink, jump: 0 })) };
}

/** Up to this degree a series is summed at each point. A longer one is interpolated from a fine grid. */
const SUMMED_MODES = 512;
/** No piece holds more of the shortest waves, so that a few dozen points of each miss nothing. */
const WAVES_PER_PIECE = 4;

/** A trigonometric polynomial as a profile. */
export function profileOfField(field: Field): Profile {
  const { length, modes } = field;
  const [u, slope, curvature] = [field, dx(field), dx(dx(field))].map(evaluator);
  const roundOff = 16 * Number.EPSILON * greatest(field.coefficients.map(Math.abs));
  const hidden = roundOff * (1 + ((2 * Math.PI * modes) / length) ** 2);
  const momentum = (x: number): number => {
    const m = u(x) - curvature(x);
    return Math.abs(m) > hidden ? m : 0;
  };
  const cuts = pointsOf({ from: 0, to: length }, powerOfTwoAtLeast(Math.max(1, modes / WAVES_PER_PIECE)));
  return {
    length,
    kinks: [],
    pieces: cuts.slice(1).map((to, j) => ({ from: cuts[j], to, u, slope, momentum })),
  };
}

function evaluator(field: Field): (x: number) => number {
  if (field.modes <= SUMMED_MODES) return (x) => valueAt(field, x);
  let grid: Float64Array | undefined;
  return (x) => {
    grid ??= valuesOnGrid(field, powerOfTwoAtLeast(32 * field.modes));
    return valueBetween(grid, (x / field.length) * grid.length);
  };
}
