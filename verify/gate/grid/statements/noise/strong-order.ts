import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { greatest, range, total } from '#arrays';
import { RandomStream } from '#galerkin';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import type { Wave } from '#gate/equation/equation';
import { l2Norm, minus, withModes } from '#gate/equation/state';
import { strengthOf } from '#gate/grid/brownian';
import { defineGridCheck } from '#gate/grid/check';
import { forcingFault } from '#gate/grid/diagnosis/forcing-fault';
import { LOW_MODES } from '#gate/grid/extrapolation';
import { type GridSolver, type GridTask, pointsIn } from '#gate/grid/grid-solver';
import { type Grid, gridsFrom, gridWith } from '#gate/grid/grids';
import { orderWithInterval } from '#gate/grid/order-outcome';
import { ownSolver } from '#gate/grid/own-solver';
import { brownianShapes, motionsThrough, needForcing } from '#gate/grid/paths';
import { WaveRun } from '#gate/grid/wave-run';
import {
  atLeast,
  type Bound,
  curveOf,
  exponentOf,
  isWithin,
  NotApplicable,
  type Point,
  powerLine,
} from '#harness';

const SLACK = 0.25;

function boundOf(claim: number): Bound {
  return atLeast(
    claim - SLACK,
    'halfway between the claim and the order that is ½ less; with additive forcing the slope has a standard deviation of about 0.04 over seeds',
  );
}

/**
 * With Brownian increments, paths are added until the slope is so many standard errors above its bound, or below it. A
 * right solver's order is two or more above the bound, so to fail it takes a deviation of over five.
 */
const CLEAR = { above: 2, below: 3.5 };
const [FEWEST_PATHS, MOST_PATHS] = [40, 320];

/** Differences under this share of max|u| are round-off, or a tolerance. */
const NO_ERROR = 1e-12;

/** Each level's steps are compared with twice as many. */
type Level = readonly [Grid, number];

interface StrongOrder {
  readonly points: Point[];
  readonly slope: number;
  /** Of a 95% interval, by leaving out one path at a time. */
  readonly halfWidth: number;
  readonly run: WaveRun;
}

/** The drift's error is of order 1 at least. In a short time it is the smaller one, and cannot hide an order of ½. */
function timeFor(base: WaveRun, levels: readonly Level[]): number {
  // The noise adds to max|u|, so the steps are shorter than the grid allows.
  const longest = 0.7 * Math.min(...levels.map(([grid, steps]) => steps * base.longestStep(grid)));
  if (base.solver.forcing !== 'brownian') return longest;
  const { all, feedback } = strengthOf(base);
  const { time } = base.solver.equation.wave('positive', base.solver.length, 0);
  const noiseLeads = feedback > 1e-6 * all ? Math.max(0.05 * (feedback * time) ** 2, 1e-3 * time) : Infinity;
  return Math.min(longest, 0.02 / all ** 2, noiseLeads);
}

function randomNoise(base: WaveRun, time: number, halfSteps: number, stream: RandomStream): Partial<Wave> {
  if (base.solver.forcing !== 'brownian')
    return { path: brownianShapes(base.length, base.size / 8, halfSteps, stream) };
  const paths = base.solver.equation.noises.map(() => new Float64Array(halfSteps));
  for (const path of paths) stream.fillNormal(path, Math.sqrt(time / halfSteps));
  return { brownian: motionsThrough(paths.map((path) => [...path])) };
}

function withoutLastIncrement({ forcing, brownian, values }: GridTask): Partial<GridTask> {
  const paths = Object.entries(brownian ?? {}).map(([name, path]) => [name, path.with(-1, 0)] as const);
  return forcing
    ? { forcing: forcing.with(-1, Array<number>(pointsIn(values)).fill(0)) }
    : { brownian: Object.fromEntries(paths) };
}

async function strongOrder(
  solver: GridSolver,
  base: WaveRun,
  levels: readonly Level[],
  paths: number,
  seed: number,
): Promise<StrongOrder> {
  const time = timeFor(base, levels);
  const halfSteps = 4 * levels[levels.length - 1][1];
  const stream = new RandomStream('strong order', seed);
  const squares: number[][] = [];
  const runs = range(paths).map(
    () => new WaveRun(solver, { ...base.wave, time, ...randomNoise(base, time, halfSteps, stream) }),
  );
  for (const run of runs) {
    const row: number[] = [];
    for (const [grid, steps] of levels) {
      const difference = minus(await run.answer(grid, steps), await run.answer(grid, 2 * steps));
      row.push(l2Norm(withModes(difference, LOW_MODES)) ** 2 / base.length / base.size ** 2);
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
  title: 'The solver has the strong order that it claims',
  kind: 'rate',
  claim: String.raw`On shared Brownian paths, the root mean square of what halving $\tau$ changes falls at least at the claimed order.
    With additive noise Euler-Maruyama's method has order 1, and no method that sees only increments has a higher one.`,
  row: ({ solver }) => solver.forcing && { subject: 'strong order', claimed: String(solver.strongOrder) },
  async run({ solver, runs: { positive }, commonFault, seed, sized }) {
    needForcing(positive);
    const { strongOrder: claim = 1 } = solver;
    const [bound, isBrownian] = [boundOf(claim), solver.forcing === 'brownian'];
    const grid = gridWith(solver, 32);
    const levels = [4, 8, 16, 32, 64].map((steps): Level => [grid, isBrownian ? 2 * steps : steps]);
    let [paths, method] = [isBrownian ? FEWEST_PATHS : sized(12, 16), `on ${grid.points} points`];
    let found = await strongOrder(solver, positive, levels, paths, seed);
    if (greatest(found.points.map(({ y }) => y)) < NO_ERROR)
      throw new NotApplicable(`halving the step changes less than ${NO_ERROR} of max|u| on every path`);
    const isClose = (): boolean => {
      const standardErrors = (found.slope - claim + SLACK) / (found.halfWidth / 2);
      return isBrownian && standardErrors < CLEAR.above && standardErrors > -CLEAR.below;
    };
    while (isClose() && paths < MOST_PATHS)
      found = await strongOrder(solver, positive, levels, (paths *= 2), seed);
    const grids = gridsFrom(solver, 64).slice(0, 4);
    // A scheme that smooths at every step, as Lax and Friedrichs' does, converges only as h goes to zero too.
    if (!isBrownian && !isWithin(found.slope, bound) && grids.length === 4) {
      [paths, method] = [12, 'with h in proportion to dt'];
      const together = grids.map((one, j): Level => [one, 4 * 2 ** j]);
      found = await strongOrder(solver, positive, together, paths, seed);
    }
    const { points, slope, halfWidth, run } = found;

    const lastLost = ownSolver(solver.equation, { misread: withoutLastIncrement });
    const coarse = [2, 4, 8, 16, 32].map((steps): Level => [{ points: 16, periods: 1 }, steps]);
    const control = await strongOrder(lastLost, positive, coarse, 16, 0);
    const measurement = { quantity: 'the strong order', value: slope, bound, samples: paths };
    const cause = isBrownian
      ? `The solver claims the strong order ${claim} but has about ${Math.round(2 * slope) / 2}. Euler's method has ½ unless the noise is additive, and so have all usual methods if several noises do not commute.`
      : 'Paths do not converge at the claimed order: is an increment lost or late, or is a multistep formula applied to the noise?';
    return {
      inputs: { paths, method: `Each dt against its half, ${method}.` },
      measurements: [
        await diagnosed(measurement, run.request(grid, 4), [
          commonFault,
          () => forcingFault(positive),
          cause,
        ]),
      ],
      controls: [
        { wrong: 'the last increment left out, claiming order 1', value: control.slope, bound: boundOf(1) },
      ],
      undecided: isClose()
        ? `After ${paths} paths the slope ${slope.toFixed(2)} is still too near its bound to tell.`
        : undefined,
      plots: [
        {
          title: 'The strong order',
          caption: `Each dt against its half on ${paths} shared paths, ${method}.`,
          x: { label: 'dt', log: true },
          y: { label: 'root mean square difference, over max|u|', log: true },
          curves: [
            curveOf('the solver', points),
            powerLine(
              `order ${claim}`,
              points.map(({ x, y }) => ({ x, y: y / 2 })),
              claim,
            ),
          ],
        },
      ],
      measuredClaim: Number.isFinite(slope + halfWidth) ? orderWithInterval(slope, halfWidth) : undefined,
    };
  },
});
