import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { range, total } from '#arrays';
import { RandomStream } from '#galerkin';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { LOW_MODES } from '#gate/grid/extrapolation';
import type { GridSolver } from '#gate/grid/grid-solver';
import { type Grid, gridsFrom, gridWith } from '#gate/grid/grids';
import { orderWithInterval } from '#gate/grid/order-outcome';
import { ownSolver } from '#gate/grid/own-solver';
import { brownianShapes, needForcing } from '#gate/grid/paths';
import { WaveRun } from '#gate/grid/wave-run';
import { atLeast, curveOf, exponentOf, isWithin, type Point, powerLine } from '#harness';
import { l2Norm, minus, withModes } from '#spectral';

const bound = atLeast(
  0.75,
  'halfway between the orders ½ and 1; over seeds the slope has a standard deviation of about 0.04',
);

/** Each level's steps are compared with twice as many. */
type Level = readonly [Grid, number];

interface StrongOrder {
  readonly points: Point[];
  readonly slope: number;
  /** Of a 95% interval, by leaving out one path at a time. */
  readonly halfWidth: number;
  readonly run: WaveRun;
}

async function strongOrder(
  solver: GridSolver,
  base: WaveRun,
  levels: readonly Level[],
  paths: number,
  seed: number,
): Promise<StrongOrder> {
  const { initial } = base.wave;
  // The noise adds to max|u|, so the steps are shorter than the grid allows.
  const time = 0.7 * Math.min(...levels.map(([grid, steps]) => steps * base.longestStep(grid)));
  const halfSteps = 4 * levels[levels.length - 1][1];
  const stream = new RandomStream('strong order', seed);
  const squares: number[][] = [];
  const runs = range(paths)
    .map(() => brownianShapes(initial.length, base.size / 8, halfSteps, stream))
    .map((path) => new WaveRun(solver, { initial, time, path }));
  for (const run of runs) {
    const row: number[] = [];
    for (const [grid, steps] of levels) {
      const difference = minus(await run.answer(grid, steps), await run.answer(grid, 2 * steps));
      row.push(l2Norm(withModes(difference, LOW_MODES)) ** 2 / initial.length / base.size ** 2);
    }
    squares.push(row);
  }
  const pointsOf = (rows: number[][]): Point[] =>
    levels.map(([, steps], j) => ({
      x: time / steps,
      y: Math.sqrt(total(rows.map((row) => row[j])) / rows.length),
    }));
  const slope = exponentOf(pointsOf(squares));
  const changes = squares.map((_, left) => exponentOf(pointsOf(squares.toSpliced(left, 1))) - slope);
  const halfWidth = tQuantile(0.975, paths - 1) * Math.hypot(...changes) * Math.sqrt(1 - 1 / paths);
  return { points: pointsOf(squares), slope, halfWidth, run: runs[0] };
}

export default defineGridCheck({
  title: 'The solver converges strongly with order 1',
  kind: 'rate',
  claim: String.raw`On shared Brownian paths, the root mean square of what halving $\tau$ changes falls at least like $\tau$.
    With additive noise Euler-Maruyama's method has this order, and no method that sees only increments has a higher one.`,
  row: ({ solver }) => solver.forcing && { subject: 'strong order', claimed: '1' },
  async run({ solver, runs: { positive }, commonFault, seed, sized }) {
    needForcing(solver);
    const grid = gridWith(solver, 32);
    const levels = [4, 8, 16, 32, 64].map((steps): Level => [grid, steps]);
    let [paths, method] = [sized(12, 16), `on ${grid.points} points`];
    let found = await strongOrder(solver, positive, levels, paths, seed);
    const grids = gridsFrom(solver, 64).slice(0, 4);
    // A scheme that smooths at every step, as Lax and Friedrichs' does, converges only as h goes to zero too.
    if (!isWithin(found.slope, bound) && grids.length === 4) {
      [paths, method] = [12, 'with h in proportion to dt'];
      const together = grids.map((one, j): Level => [one, 4 * 2 ** j]);
      found = await strongOrder(solver, positive, together, paths, seed);
    }
    const { points, slope, halfWidth, run } = found;

    const lastLost = ownSolver(solver.equation, {
      misread: ({ forcing = [], values }) => ({
        forcing: forcing.with(-1, Array<number>(values.length).fill(0)),
      }),
    });
    const coarse = levels.map(([, steps]): Level => [{ points: 16, periods: 1 }, steps / 2]);
    const control = await strongOrder(lastLost, positive, coarse, 16, 0);
    const measurement = { quantity: 'the strong order', value: slope, bound, samples: paths };
    const cause =
      'Paths do not converge at first order: is an increment lost or late, or is a multistep formula applied to the noise?';
    return {
      inputs: { paths, method: `Each dt against its half, ${method}.` },
      measurements: [
        await diagnosed(measurement, run.request(grid, 4), [
          commonFault,
          () => forcingFault(positive),
          cause,
        ]),
      ],
      controls: [{ wrong: 'the last increment left out', value: control.slope, bound }],
      plots: [
        {
          title: 'The strong order',
          caption: `Each dt against its half on ${paths} shared paths, ${method}.`,
          x: { label: 'dt', log: true },
          y: { label: 'root mean square difference, over max|u|', log: true },
          curves: [
            curveOf('the solver', points),
            powerLine(
              'order 1',
              points.map(({ x, y }) => ({ x, y: y / 2 })),
              1,
            ),
          ],
        },
      ],
      measuredClaim: Number.isFinite(slope + halfWidth) ? orderWithInterval(slope, halfWidth) : undefined,
    };
  },
});
