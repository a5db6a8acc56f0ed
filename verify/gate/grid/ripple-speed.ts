// On a fixed length, h = L/(n − 1) shows in the speed of a ripple. The first-order error of upwinding, or of Euler's
// method, only damps or feeds it, and slows it at second order.
import { fromSeries, l2, minus } from '#spectral';
import type { GridSolver, GridTask } from './grid-solver.js';
import { type Grid, gridsFrom } from './grids.js';
import { longSteps, TrialRun } from './trial-run.js';

/** Its own steepening changes its speed by the square of this. */
const RIPPLE = 0.002;
const STEPS = 16;

export interface Lag {
  readonly request: GridTask;
  /** The part of the ripple's lag that is of first order in h, as a share of what the spacing length/(n − 1) makes. */
  readonly share: number;
}

/** Of mode 1 on the stream u = 1, by the linearised equation. */
function frequency(length: number): number {
  const κ = (2 * Math.PI) / length;
  return κ * (1 + 2 / (1 + κ ** 2));
}

async function lagOn(solver: GridSolver, length: number, grid: Grid): Promise<Lag> {
  const [ripple, stream] = [{ cos: [RIPPLE] }, { mean: 1 }].map((series) => fromSeries(length, series));
  const run = longSteps(solver, fromSeries(length, { mean: 1, cos: [RIPPLE] }), grid, STEPS);
  const { time } = run.wave;
  const calm = await new TrialRun(solver, { initial: stream, time }).answer(grid, STEPS);
  const end = minus(await run.answer(grid, STEPS), calm);
  const turn = Math.atan2(l2(end, fromSeries(length, { sin: [RIPPLE] })), l2(end, ripple));
  const [right, wrong] = [length, length / (1 - 1 / grid.points)].map(frequency);
  return { request: run.request(grid, STEPS), share: (turn / time - right) / (wrong - right) };
}

/** What is of second order adds a multiple of 1/n to the share, which two grids remove. Finer ones settle a doubt. */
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
