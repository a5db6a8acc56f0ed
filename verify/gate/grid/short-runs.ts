import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { type Field, minus, times, withModes } from '#spectral';
import type { GridSolver, GridTask } from './grid-solver.js';
import { gridWith } from './grids.js';
import { longSteps } from './trial-run.js';
import { roughState } from './waves.js';

const STEPS = 4;

export interface ShortRun {
  readonly start: Field;
  readonly end: Field;
  readonly size: number;
  readonly request: GridTask;
}

/** Long steps from rough states on a coarse grid, of either sign and of both: what is not kept exactly shows there. */
export async function shortRuns(solver: GridSolver, count: number, seed: number): Promise<ShortRun[]> {
  const grid = gridWith(solver, 32);
  const stream = new RandomStream('short runs', seed);
  const runs: ShortRun[] = [];
  for (const j of range(count)) {
    const positive = roughState(solver.length ?? 7, grid.points, stream);
    const start = [positive, times(-1, positive), minus(positive, times(0.9, withModes(positive, 0)))][j % 3];
    const run = longSteps(solver, start, grid, STEPS);
    runs.push({
      start,
      end: await run.answer(grid, STEPS),
      size: run.size,
      request: run.request(grid, STEPS),
    });
  }
  return runs;
}

export function worstOf(
  runs: readonly ShortRun[],
  changes: readonly number[],
): { change: number; request: GridTask } {
  const sizes = changes.map(Math.abs);
  const change = Math.max(...sizes);
  return { change, request: runs[Math.max(0, sizes.indexOf(change))].request };
}
