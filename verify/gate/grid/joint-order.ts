import { type Grid, gridsFrom } from './grids.js';
import {
  aboveTolerance,
  type MeasuredError,
  type ObservedOrder,
  orderUnderRefinement,
} from './observed-order.js';
import { WaveRun } from './wave-run.js';

/** The order of some error over the solver's grids, to `leastPoints` and on until it is settled. */
export function orderOverGrids(
  run: WaveRun,
  errorOn: (grid: Grid) => Promise<MeasuredError>,
  claim: number,
  leastPoints: number,
): Promise<ObservedOrder> {
  const grids = gridsFrom(run.solver, 32);
  const leastCount = grids.filter(({ points }) => points <= leastPoints).length;
  return orderUnderRefinement((j) => errorOn(grids[j]), { count: grids.length, leastCount, claim });
}

/** The order of the error against the solution, with dt in proportion to h. */
export async function jointOrder(run: WaveRun, claim: number, leastPoints: number): Promise<ObservedOrder> {
  const errorOn = async (grid: Grid): Promise<MeasuredError> => ({
    spacing: run.length / grid.points,
    error: run.distance(await run.answer(grid), run.reference.solution, grid.points),
    rounding: Math.max(run.rounding, run.reference.error),
  });
  return aboveTolerance(await orderOverGrids(run, errorOn, claim, leastPoints), claim);
}
