// Two mistakes at the ends of the grid. Both leave an error of first order in h, and each has an exact test.
import { greatest, total } from '#arrays';
import { pointsIn, type GridTask, type GridValues } from '../grid-solver.js';
import { gridWith } from '../grids.js';
import type { WaveRun } from '../wave-run.js';
import { endOf, oneStep } from './single-steps.js';

function mapped<Values extends GridValues>(values: Values, f: (array: number[]) => number[]): Values {
  if (Array.isArray(values)) return f(values) as Values;
  return Object.fromEntries(Object.entries(values).map(([name, array]) => [name, f(array)])) as Values;
}

function withArrays(request: GridTask, f: (array: number[]) => number[]): GridTask {
  return {
    ...request,
    values: mapped(request.values, f),
    functions: request.functions && mapped(request.functions, f),
  };
}

/** At each point of the first, the greatest difference in any field. */
function differences(one: number[][], other: number[][]): number[] {
  return one[0].map((_, j) => greatest(one.map((values, i) => Math.abs(values[j] - other[i][j]))));
}

/** A periodic grid has no ends: if the data are turned by some points, so is the answer. */
export async function seamFault(run: WaveRun): Promise<string | false> {
  const request = oneStep(run, gridWith(run.solver, 128));
  const n = pointsIn(request.values);
  const shift = 2 * Math.floor(n / 6);
  const turned = (values: number[]): number[] => values.map((_, j) => values[(j + shift) % n]);
  const ends = (await endOf(run.solver, request)).map(turned);
  const misses = differences(ends, await endOf(run.solver, withArrays(request, turned)));
  const worst = greatest(misses);
  const isAtSeam = [0, n - shift, n].some((seam) => Math.abs(misses.indexOf(worst) - seam) <= 4);
  return (
    isAtSeam &&
    worst > Math.max(1e-6 * run.size, (3 * total(misses)) / n) &&
    'The ends of the grid are not joined as its other points are: turning the data changes the answer there. ' +
      'Every stencil and every matrix must wrap around, so that point 0 follows point n − 1.'
  );
}

/** A solver with the spacing length/(n + k) treats one period and two alike, once their lengths make up for that. */
export async function spacingFault(run: WaveRun): Promise<string | false> {
  const request = oneStep(run, gridWith(run.solver, 128));
  const n = pointsIn(request.values);
  const twice = withArrays(request, (values) => [...values, ...values]);
  const missWith = async (k: number): Promise<number> =>
    greatest(
      differences(
        await endOf(run.solver, { ...request, length: (request.length * (n + k)) / n }),
        await endOf(run.solver, { ...twice, length: (request.length * (2 * n + k)) / n }),
      ),
    );
  const asAsked = await missWith(0);
  for (const k of [-1, 1]) {
    if ((await missWith(k)) < asAsked / 20)
      return `The solver takes the spacing length/(n ${k < 0 ? '−' : '+'} 1). ${RIGHT_SPACING}`;
  }
  return false;
}

export const RIGHT_SPACING =
  'It must be length/n, since x = length is no grid point (linspace needs endpoint=False).';
