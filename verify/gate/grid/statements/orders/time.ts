import { RandomStream } from '#galerkin';
import { CAMASSA_HOLM } from '#gate/equation/camassa-holm';
import { defineGridCheck } from '#gate/grid/check';
import { DEFAULT_COURANT, type GridSolver } from '#gate/grid/grid-solver';
import { type Grid, gridsOf, gridWith } from '#gate/grid/grids';
import { orderOverGrids } from '#gate/grid/joint-order';
import {
  aboveTolerance,
  type MeasuredError,
  type ObservedOrder,
  orderUnderRefinement,
} from '#gate/grid/observed-order';
import { orderOutcome } from '#gate/grid/order-outcome';
import { ownSolver } from '#gate/grid/own-solver';
import { longSteps, WaveRun } from '#gate/grid/wave-run';
import { roughState } from '#gate/grid/waves';

/** A solver with a small Courant number gets more steps, so that its smaller error has time to add up. */
function fewestSteps({ courant }: GridSolver): number {
  return 8 * Math.ceil(Math.min(32, DEFAULT_COURANT / courant));
}

/** What halving dt changes. */
async function halving(run: WaveRun, grid: Grid, steps: number): Promise<MeasuredError> {
  const error = run.distance(await run.answer(grid, steps), await run.answer(grid, 2 * steps), grid.points);
  return { spacing: run.wave.time / steps, error, rounding: run.rounding };
}

function roughRun(solver: GridSolver, seed: number): WaveRun {
  const grid = gridWith(solver, 32);
  const start = roughState(solver, grid.points, new RandomStream('time', seed));
  return longSteps(solver, start, grid, fewestSteps(solver));
}

async function orderOnOneGrid(run: WaveRun, claim: number, leastCount: number): Promise<ObservedOrder> {
  const errorAt = (j: number): Promise<MeasuredError> =>
    halving(run, gridWith(run.solver, 32), fewestSteps(run.solver) * 2 ** j);
  return aboveTolerance(await orderUnderRefinement(errorAt, { count: 7, leastCount, claim }), claim);
}

export default defineGridCheck({
  title: 'The solver has the order in time that it claims',
  kind: 'rate',
  claim: String.raw`Without noise, what halving $\tau$ changes in the answer falls at least like $\tau^p$.`,
  row: ({ solver }) => ({ subject: 'order in time', claimed: String(solver.timeOrder) }),
  async run({ solver, runs: { positive }, commonFault, seed, sized }) {
    const claim = solver.timeOrder;
    const grid = gridWith(solver, 32);
    const rough = roughRun(solver, seed);
    const onOneGrid = await orderOnOneGrid(rough, claim, sized(4, 5));
    // A filter at every step, a limiter or Lax-Wendroff's scheme has terms such as h² dt, which vanish only as h does.
    const isInDoubt = ['refuted', 'unclear'].includes(onOneGrid.status) && gridsOf(solver).length > 1;
    const overGrids = isInDoubt
      ? await orderOverGrids(positive, (one) => halving(positive, one, positive.stepsOn(one)), claim, 512)
      : undefined;
    const isOverruled = overGrids?.status === 'holds' || (overGrids?.orders.length ?? 0) > 1;
    const order = overGrids && isOverruled ? overGrids : onOneGrid;
    return orderOutcome({
      subject: 'order in time',
      claim,
      order,
      spacing: 'dt',
      error: 'difference',
      method: isOverruled
        ? 'Each dt against its half, with h in proportion to dt.'
        : `Each dt against its half, on ${grid.points} points.`,
      control: {
        wrong: 'the classical Runge-Kutta method, claiming order 5',
        claim: 5,
        order: await orderOnOneGrid(roughRun(ownSolver(CAMASSA_HOLM), seed), 5, 4),
      },
      request: rough.request(grid, fewestSteps(solver)),
      hypotheses: [
        commonFault,
        `The solver claims order ${claim} in time but has order ${Math.max(0, Math.round(order.estimate))}. ` +
          'Correct the claim, or check that every stage computes all terms anew, the weights to all digits, and the tolerance of any iteration.',
      ],
    });
  },
});
