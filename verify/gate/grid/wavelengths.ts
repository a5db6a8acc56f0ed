// Where h cannot be refined, the wave is made longer: an error in space depends on h through h over the wavelength.
import { greatest, least, range, total } from '#arrays';
import { RandomStream } from '#galerkin';
import { l2Norm, minus, times, withModes } from '#spectral';
import { driftOf } from './equation.js';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';
import { type ObservedOrder, observedOrder, type Rung, SHORTFALL } from './observed-order.js';
import { TrialRun } from './trial-run.js';
import { withPhases } from './waves.js';

/** In a wavelength. No solver has the drift of this wave right, and a spectral one has that of the next. */
const LEAST_POINTS = 4;
/** On a stream of speed 1. The share of a higher wave's overtone changes with its length, and would blur the order. */
const HEIGHT = 0.2;
/** Of the longest step. What is left of the error in time, and of round-off over dt, is under the floor. */
const SHARE_OF_STEP = 1e-6;
const FLOOR = 1e-7;

/** The order of the relative error of the drift, on the solver's finest grid. */
export async function orderOverWavelengths(
  solver: GridSolver,
  claim: number,
  seed: number,
): Promise<ObservedOrder> {
  const grid = gridWith(solver, Infinity);
  const stream = new RandomStream('wavelengths', seed);
  const halvings = Math.floor(Math.log2(grid.points / LEAST_POINTS));
  const rungs: Rung[] = [];
  for (const mode of range(halvings + 1).map((j) => Math.round(grid.points / LEAST_POINTS / 2 ** j))) {
    const sizes = range(mode).map((k) => (k + 1 === mode ? HEIGHT : 0));
    const initial = withPhases(solver.length ?? 7, 1, sizes, stream);
    const time = SHARE_OF_STEP * new TrialRun(solver, { initial, time: 0 }).longestStep(grid);
    const end = await new TrialRun(solver, { initial, time }).answer(grid, 1);
    const F = driftOf(withModes(initial, 2 * mode));
    const error = l2Norm(minus(withModes(times(1 / time, minus(end, initial)), 2 * mode), F)) / l2Norm(F);
    rungs.push({ spacing: mode / grid.points, error });
  }
  const order = { ...observedOrder(rungs, claim, FLOOR), halfWidth: undefined };
  const { orders } = order;
  if (orders.length < 3) return order.standing === 'holds' ? order : { ...order, standing: 'unclear' };

  const estimate = leastFall(orders);
  // In so short a step right particles show first order throughout, and single precision or a tolerance shows none.
  const isTelling = orders[1] > 3 / 2 && rungs[2].error < 0.1 && estimate > 1 / 2;
  const doubt = isTelling && estimate < claim - 1 / 2 ? 'refuted' : 'unclear';
  return {
    ...order,
    estimate,
    isLowerBound: false,
    standing: estimate >= claim - SHORTFALL ? 'holds' : doubt,
  };
}

/**
 * The errors of the terms cancel at some wavelengths, and that of Λ fades in long waves whatever its order, so no
 * single order counts. Each long wave is held to the most favourable of the three shortest.
 */
function leastFall(orders: readonly number[]): number {
  const fallTo = (end: number): number =>
    greatest([0, 1, 2].map((start) => total(orders.slice(start, end)) / (end - start)));
  return least(
    range(orders.length + 1)
      .slice(Math.min(4, orders.length))
      .map(fallTo),
  );
}
