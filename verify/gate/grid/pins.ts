// A baseline pins runs as series. These are turned into grid values on the way to a grid solver, and back.
import { range } from '#arrays';
import { InputError } from '#errors';
import type { AdvanceTask } from '#harness';
import { type Field, fromSeries, plus, type Series, toSeries, withModes } from '#spectral';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';
import { WaveRun } from './wave-run.js';
import { smoothWave } from './waves.js';

const POINTS = 64;

/** The state's modes give the size of the grid, and the increments are those of ΛΦW over each half step. */
export function gridPins(solver: GridSolver): Record<string, AdvanceTask> {
  const wave = smoothWave('high', solver, 0);
  const grid = gridWith(solver, POINTS);
  const steps = 2 * new WaveRun(solver, wave).stepsOn(grid);
  const quiet = {
    length: wave.initial.length,
    dt: wave.time / steps,
    steps,
    state: toSeries(withModes(wave.initial, grid.points >> 1)),
  };
  const increments = range(2 * steps).map((k) => ({
    cos: [0.02 * Math.cos(k * k)],
    sin: [0.02 * Math.sin(k * k)],
  }));
  return {
    'a wave on the grid': quiet,
    ...(solver.forcing && { 'a forced wave on the grid': { ...quiet, increments } }),
  };
}

export async function pinnedEnd(
  solver: GridSolver,
  { length, dt, steps, state, sigma, increments }: AdvanceTask,
): Promise<Series> {
  if (sigma)
    throw new InputError("they were pinned for a solver of the paper's scheme, and this is a grid solver");
  const initial = fromSeries(length, state);
  const path = (fraction: number): Field =>
    plus(
      fromSeries(length, {}),
      ...(increments ?? [])
        .slice(0, Math.round(2 * steps * fraction))
        .map((half) => fromSeries(length, half)),
    );
  const run = new WaveRun(solver, { initial, time: steps * dt, path: increments && path });
  return toSeries(await run.answer(gridWith(solver, 2 * initial.modes), steps));
}
