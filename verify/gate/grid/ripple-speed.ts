// Finds the mistake h = L/(n − 1) in a solver that takes one length only: it changes a ripple's speed at first order
// in h. The first-order errors of upwinding and of Euler's method change the ripple's height, and its speed only at
// second order.
import { fromSeries, l2, minus, wavenumber } from '#spectral';
import { CAMASSA_HOLM, rippleSpeed } from '../equation/camassa-holm.js';
import type { GridSolver, GridTask } from './grid-solver.js';
import { type Grid, gridsFrom } from './grids.js';
import { longSteps, WaveRun } from './wave-run.js';

/** The ripple's height. The nonlinear terms change its speed by the square of this. */
const RIPPLE = 0.002;
const STEPS = 16;

export interface Lag {
  readonly request: GridTask;
  /** The part of the ripple's lag that is of first order in h, as a share of what the spacing length/(n − 1) makes. */
  readonly share: number;
}

async function lagOn(solver: GridSolver, length: number, grid: Grid): Promise<Lag> {
  const [ripple, stream] = [fromSeries(length, { cos: [RIPPLE] }), CAMASSA_HOLM.stream(1, length)];
  const initial = [fromSeries(length, { mean: 1, cos: [RIPPLE] })];
  const run = longSteps(solver, { ...stream, initial }, grid, STEPS);
  const { time } = run.wave;
  const [calm] = await new WaveRun(solver, { ...stream, time }).answer(grid, STEPS);
  const end = minus((await run.answer(grid, STEPS))[0], calm);
  const turn = Math.atan2(l2(end, fromSeries(length, { sin: [RIPPLE] })), l2(end, ripple));
  const [right, wrong] = [length, length / (1 - 1 / grid.points)].map((L) => {
    const κ = wavenumber({ length: L }, 1);
    return κ * rippleSpeed(κ);
  });
  return { request: run.request(grid, STEPS), share: (turn / time - right) / (wrong - right) };
}

/** Errors of second order add a multiple of 1/n to the share, so it is extrapolated from two grids, and finer ones if need be. */
export async function rippleLag(solver: GridSolver, length: number): Promise<Lag> {
  const [first, ...finer] = gridsFrom(solver, 128);
  let [m, coarse] = [first.points, await lagOn(solver, length, first)];
  let lag = coarse;
  for (const grid of finer) {
    const [n, fine] = [grid.points, await lagOn(solver, length, grid)];
    lag = { request: fine.request, share: (n * fine.share - m * coarse.share) / (n - m) };
    if (n >= 256 && Math.abs(lag.share) < 0.1) break;
    [m, coarse] = [n, fine];
  }
  return lag;
}

/** Whether the lag is that of the spacing length/(n − 1), or of length/(n + 1). */
export function isWrongSpacing({ share }: Lag): boolean {
  return Math.abs(Math.abs(share) - 1) < 0.3;
}
