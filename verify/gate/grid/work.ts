// The work that a solver needs for a given error, by which two solvers can be compared.
import type { Claim } from '#spec/schemas/report';
import { formatNumber } from '#text/format';
import type { GridSolver } from './grid-solver.js';
import { gridsOf } from './grids.js';
import { WaveRun } from './wave-run.js';

/** Mean errors, relative to max|u|. */
const ERRORS = [1e-3, 1e-5];

/** Finer grids would cost more than all the checks. */
const MOST_POINTS = 512;

export interface Work {
  readonly error: number;
  readonly points: number;
  readonly steps: number;
  readonly seconds: number;
}

/** With the steps that the checks take, on each grid until the least of the errors is reached. */
async function workOnGrids(run: WaveRun): Promise<Work[]> {
  let seconds = 0;
  const advance: GridSolver['advance'] = async (request) => {
    const start = performance.now();
    const values = await run.solver.advance(request);
    seconds = (performance.now() - start) / 1000;
    return values;
  };
  const timed = new WaveRun({ ...run.solver, advance }, run.wave);
  const works: Work[] = [];
  for (const grid of gridsOf(run.solver).filter(({ periods }) => periods === 1)) {
    const last = works.at(-1);
    if (last && (last.error <= Math.min(...ERRORS) || grid.points > MOST_POINTS)) break;
    const error = run.distance(await timed.answer(grid), run.reference.solution, grid.points);
    works.push({ error, points: grid.points, steps: timed.stepsOn(grid), seconds });
  }
  return works;
}

/** Between two grids the work is interpolated as a power of the error. Beyond the grids nothing is guessed. */
export function workText(works: readonly Work[], error: number): string {
  const text = ({ points, steps, seconds }: Omit<Work, 'error'>): string =>
    `${Math.round(steps)} steps on ${Math.round(points)} points, ${formatNumber(seconds, 2)} s`;
  const reaching = works.findIndex((work) => work.error <= error);
  if (reaching === 0) return `at most ${text(works[0])}`;
  if (reaching < 0) return `more than ${text(works[works.length - 1])}`;
  const [coarse, fine] = works.slice(reaching - 1);
  const share = Math.log(error / coarse.error) / Math.log(fine.error / coarse.error);
  const between = (key: keyof Work): number => coarse[key] * (fine[key] / coarse[key]) ** share;
  return `about ${text({ points: between('points'), steps: between('steps'), seconds: between('seconds') })}`;
}

/** Rows for the table of claims. They are measured only, so a baseline does not compare them. */
export async function workRows(run: WaveRun): Promise<Pick<Claim, 'subject' | 'claimed' | 'measured'>[]> {
  const works = await workOnGrids(run);
  return ERRORS.map((error) => ({
    subject: `work for an error of ${error.toExponential()}`,
    claimed: '',
    measured: workText(works, error),
  }));
}
