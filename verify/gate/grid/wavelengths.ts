// The order in space of a solver with one grid. Its error depends on h over the wavelength, so longer waves do what
// finer grids would.
import { greatest, least, range, total } from '#arrays';
import { RandomStream } from '#galerkin';
import { l2Norm, minus, times, withModes } from '../equation/state.js';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';
import { type MeasuredError, type ObservedOrder, observedOrder, SHORTFALL } from './observed-order.js';
import { WaveRun } from './wave-run.js';
import { rippled } from './waves.js';

/** Points in the shortest wave. No solver gets its drift right, and a spectral one is exact for twice its length. */
const LEAST_POINTS = 4;
/** The wave's height on a stream of speed 1. In a higher wave, the overtone's error would blur the order. */
const HEIGHT = 0.2;
/** The step, as a share of the longest. Both the error in time and round-off divided by dt are then under FLOOR. */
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
  const errors: MeasuredError[] = [];
  for (const mode of range(halvings + 1).map((j) => Math.round(grid.points / LEAST_POINTS / 2 ** j))) {
    const sizes = range(mode).map((k) => (k + 1 === mode ? HEIGHT : 0));
    const { initial, given } = rippled(solver, solver.equation.stream(1, solver.length), sizes, stream);
    const time = SHARE_OF_STEP * new WaveRun(solver, { initial, given, time: 0 }).longestStep(grid);
    const end = await new WaveRun(solver, { initial, given, time }).answer(grid, 1);
    const F = solver.equation.drift(withModes(initial, 2 * mode), given);
    const error = l2Norm(minus(withModes(times(1 / time, minus(end, initial)), 2 * mode), F)) / l2Norm(F);
    errors.push({ spacing: mode / grid.points, error });
  }
  const order = { ...observedOrder(errors, claim, FLOOR), halfWidth: undefined };
  const { orders } = order;
  if (orders.length < 3) return order.status === 'holds' ? order : { ...order, status: 'unclear' };

  const estimate = leastFall(orders);
  // In so short a step a right particle method shows first order, and rounding shows none. Neither refutes a claim.
  const isTelling = orders[1] > 3 / 2 && errors[2].error < 0.1 && estimate > 1 / 2;
  const doubt = isTelling && estimate < claim - 1 / 2 ? 'refuted' : 'unclear';
  return {
    ...order,
    estimate,
    isLowerBound: false,
    status: estimate >= claim - SHORTFALL ? 'holds' : doubt,
  };
}

/**
 * The errors of the terms cancel at some wavelengths, and that of Λ fades in long waves whatever its order, so no
 * single order counts. For each long wave we take the best mean order from one of the three shortest waves, and
 * return the worst of those.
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
