import { defineGridCheck } from '#gate/grid/check';
import { type Grid, gridsFrom, gridsOf, gridWith } from '#gate/grid/grids';
import { jointOrder } from '#gate/grid/joint-order';
import {
  aboveTolerance,
  type MeasuredError,
  type ObservedOrder,
  observedOrder,
} from '#gate/grid/observed-order';
import { orderOutcome, type OrderReport, orderToMeet } from '#gate/grid/order-outcome';
import { ownRun, withEndpoint } from '#gate/grid/own-solver';
import { WaveRun } from '#gate/grid/wave-run';
import { orderOverWavelengths } from '#gate/grid/wavelengths';

/** All grids take the steps of the finest, so the error in time drops out of their differences. */
async function orderAtOneStep(run: WaveRun, grids: readonly Grid[], claim: number): Promise<ObservedOrder> {
  const steps = run.stepsOn(grids[grids.length - 1]);
  const h = ({ points }: Grid): number => run.length / points;
  const errors: MeasuredError[] = [];
  for (const [j, finer] of grids.slice(1).entries()) {
    const error = run.distance(
      await run.answer(grids[j], steps),
      await run.answer(finer, steps),
      grids[j].points,
    );
    errors.push({ spacing: h(grids[j]), finer: h(finer), error, rounding: run.rounding });
  }
  return observedOrder(errors, claim);
}

type Found = Pick<OrderReport, 'order' | 'spacing' | 'error' | 'method'>;

async function overGrids(
  run: WaveRun,
  grids: readonly Grid[],
  claim: number,
  leastPoints: number,
): Promise<Found> {
  let count = Math.min(grids.length, Math.max(4, grids.filter(({ points }) => points <= leastPoints).length));
  let order = await orderAtOneStep(run, grids.slice(0, count), claim);
  while (!order.isSettled && count < grids.length)
    order = await orderAtOneStep(run, grids.slice(0, ++count), claim);
  order = aboveTolerance(order, claim);

  // Few grids give too few differences, but the whole error bounds the one in space.
  const whole = order.status === 'unclear' ? await jointOrder(run, claim, 512) : undefined;
  return whole?.status === 'holds'
    ? {
        order: whole,
        spacing: 'h',
        error: 'error',
        method: 'Against the solution of the equation, with h and dt refined together.',
      }
    : {
        order,
        spacing: 'h',
        error: 'difference',
        method: 'Each grid against the next finer one, all with the same dt.',
      };
}

async function orderInSpace(run: WaveRun, claim: number, leastPoints: number, seed: number): Promise<Found> {
  const grids = gridsFrom(run.solver, run.solver.spaceOrder > 6 ? 16 : 32);
  const found = grids.length > 1 ? await overGrids(run, grids, claim, leastPoints) : undefined;
  if (found && found.order.status !== 'hidden') return found;
  const order = await orderOverWavelengths(run.solver, claim, seed);
  if (found && order.status !== 'holds') return found;
  const method = 'The drift on one grid against that of the equation, for longer and longer waves.';
  return { order, spacing: 'h over the wavelength', error: 'error', method };
}

export default defineGridCheck({
  title: 'The solver has the order in space that it claims',
  kind: 'rate',
  claim: String.raw`With one $\tau$ on all grids, the difference between a grid's answer and the next one's falls at least like
    $h^q$. The error in time cancels, so $q$ may be above the order in time.`,
  row: ({ solver: { spaceOrder } }) => ({
    subject: 'order in space',
    claimed: spaceOrder === Infinity ? 'spectral' : String(spaceOrder),
  }),
  async run({ solver, runs: { high }, commonFault, seed, sized }) {
    const grid = gridWith(solver, 256);
    const wrong = ownRun(withEndpoint, seed);
    const found = await orderInSpace(high, orderToMeet(solver.spaceOrder), sized(256, 512), seed);
    return orderOutcome({
      subject: 'order in space',
      claim: solver.spaceOrder,
      ...found,
      control: {
        wrong: 'the spacing length/(n − 1), claiming order 2',
        claim: 2,
        order: await orderAtOneStep(wrong, gridsOf(wrong.solver), 2),
      },
      request: high.request(grid, high.stepsOn(grid)),
      hypotheses: [
        commonFault,
        `The solver claims ${solver.spaceOrder === Infinity ? 'to be spectral' : `order ${solver.spaceOrder} in space`} but has order ${Math.max(0, Math.round(found.order.estimate))}. ` +
          'Correct grid.order, or look for the one part of lower order: the inverse of an operator, one derivative, a filter, or a stencil at the ends.',
      ],
    });
  },
});
