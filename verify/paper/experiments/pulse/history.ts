// What is remembered of the pulse's evolution, at the same times and places for every solver.
import { range } from '#arrays';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Size } from '#spec/published';

/** The time between records. It is a whole number of steps at every size, and it divides the published times. */
export const FRAME = 0.008;
export const FRAMES_PER_ROW = 4;
export const ROW_POINTS = range(256).map((j) => (j * PAPER_LENGTH) / 256);

export interface History {
  /** min uₓ over all x, at each frame, from t = 0. */
  readonly leastSlopes: number[];
  /** u at ROW_POINTS, at every FRAMES_PER_ROW-th frame. */
  readonly rows: number[][];
}

/** All noise levels and all solvers take the seed's first Brownian path. */
export const NOISE_PATH = 0;

const COARSENING = 4;

/** A second, coarser run estimates the error of the first, and shows how T_min depends on the grid. */
export function coarsened(size: Size): Size {
  return { ...size, modes: Math.floor(size.modes / COARSENING), dt: COARSENING * size.dt };
}
