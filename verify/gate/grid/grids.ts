import { greatest, least, range } from '#arrays';
import type { GridSolver } from './grid-solver.js';

/** Several periods of a wave on one grid are one period on a coarser grid, for a solver that takes only some sizes. */
export interface Grid {
  /** In one period. */
  readonly points: number;
  readonly periods: number;
}

const COARSEST = 16;

/** Grids closer in size than this factor say too little about an order. */
const LEAST_RATIO = 1.4;

/** The grids that the solver takes, from the coarsest. Powers of two suit every method. */
export function gridsOf({ equation, points, length, spaceOrder, diffusive }: GridSolver): Grid[] {
  // Explicit steps make the top modes of a spectral solver grow slowly, which shows on a finer grid.
  // With dt in proportion to h², a fine grid takes too many steps.
  const finest = diffusive === undefined ? (spaceOrder === Infinity ? 1024 : 2048) : 512;
  const sizes = points ?? range(8).map((j) => COARSEST * 2 ** j);
  const largestUpTo = (limit: number): number => greatest(sizes.filter((size) => size <= limit));
  const grids: Grid[] = [{ points: largestUpTo(finest) || least(sizes), periods: 1 }];
  for (;;) {
    const [last] = grids;
    const [listed, half] = [largestUpTo(last.points / LEAST_RATIO), last.points / 2];
    const mayRepeat = equation.repeats && length === undefined && Number.isInteger(half) && half >= COARSEST;
    if (mayRepeat && !(listed >= half)) grids.unshift({ points: half, periods: 2 * last.periods });
    else if (listed) grids.unshift({ points: listed, periods: 1 });
    else return grids;
  }
}

/** The coarsest grid with so many points, or the finest there is. */
export function gridWith(solver: GridSolver, points: number): Grid {
  const grids = gridsOf(solver);
  return grids.find((grid) => grid.points >= points) ?? grids[grids.length - 1];
}

/** The grids from so many points up, and coarser ones too where that would leave fewer than four. */
export function gridsFrom(solver: GridSolver, points: number): Grid[] {
  const grids = gridsOf(solver);
  return grids.filter((grid, j) => grid.points >= points || j >= grids.length - 4);
}
