import { type Grid, gridsFrom } from './grids.js';
import { aboveTolerance, type ObservedOrder, orderUnderRefinement, type Rung } from './observed-order.js';
import type { TrialRun } from './trial-run.js';

/** The order of some error over the solver's grids, to `leastPoints` and on until it is settled. */
export function orderOverGrids(
  run: TrialRun,
  errorOn: (grid: Grid) => Promise<Rung>,
  claim: number,
  leastPoints: number,
): Promise<ObservedOrder> {
  const grids = gridsFrom(run.solver, 32);
  const leastRungs = grids.filter(({ points }) => points <= leastPoints).length;
  return orderUnderRefinement((j) => errorOn(grids[j]), { count: grids.length, leastRungs, claim });
}

/** The order of the error against the solution, with dt in proportion to h. */
export async function jointOrder(run: TrialRun, claim: number, leastPoints: number): Promise<ObservedOrder> {
  const errorOn = async (grid: Grid): Promise<Rung> => ({
    spacing: run.wave.initial.length / grid.points,
    error: run.distance(await run.answer(grid), run.reference.solution, grid.points),
    grain: run.grain,
  });
  return aboveTolerance(await orderOverGrids(run, errorOn, claim, leastPoints), claim);
}
