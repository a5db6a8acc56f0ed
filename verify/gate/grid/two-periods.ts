// With h = L/(n − 1) a solver still converges, at first order. But its h then depends on how many periods it is given.
import { maxNorm, minus } from '../equation/state.js';
import type { GridTask } from './grid-solver.js';
import { gridsOf } from './grids.js';
import { WaveRun } from './wave-run.js';

export interface PeriodComparison {
  readonly request: GridTask;
  /** The change in the wave's progress that a second period makes, in units of one part in n. */
  readonly difference: number;
}

/** Undefined if the solver does not take a grid of twice the length and twice the points. */
export async function onTwoPeriods(run: WaveRun): Promise<PeriodComparison | undefined> {
  const { solver, wave } = run;
  const grid = gridsOf(solver).find(
    ({ points, periods }) => points >= 100 && periods === 1 && (solver.points?.includes(2 * points) ?? true),
  );
  if (!grid || solver.length !== undefined || !solver.equation.repeats) return undefined;
  const doubled = { ...grid, periods: 2 };
  const [one, two] = [await run.answer(grid), await run.answer(doubled)];
  return {
    request: run.request(doubled, run.stepsOn(doubled)),
    difference:
      (grid.points * maxNorm(minus(two, one))) / maxNorm(minus(run.reference.solution, wave.initial)),
  };
}

/** h = L/(n ± 1) makes a difference of 0.2 to 0.5, and a right solver none. */
export const MOST_DIFFERENCE = 0.04;
