import { defineGridCheck } from '#gate/grid/check';
import { gridsOf, gridWith } from '#gate/grid/grids';
import { jointOrder } from '#gate/grid/joint-order';
import { orderOutcome } from '#gate/grid/order-outcome';
import { ownRun } from '#gate/grid/own-solver';
import { NotApplicable } from '#harness';

export default defineGridCheck({
  title: 'The error falls at the lesser of the two orders',
  kind: 'rate',
  claim: String.raw`With $\tau$ in proportion to $h$, the error against the solution falls at least like $h^{\min(p, q)}$,
    where $p$ and $q$ are the claimed orders in time and in space.`,
  row: ({ solver }) =>
    gridsOf(solver).length > 1 && {
      subject: 'order with dt ∝ h',
      claimed: String(Math.min(solver.timeOrder, solver.spaceOrder)),
    },
  async run({ solver, runs: { high }, commonFault, seed, sized }) {
    if (gridsOf(solver).length < 2) throw new NotApplicable('the solver takes one grid only');
    const claim = Math.min(solver.timeOrder, solver.spaceOrder);
    const grid = gridWith(solver, 256);
    const stepLost = ownRun(({ steps }) => ({ steps: steps - 1 }), seed);
    return orderOutcome({
      subject: 'order with dt ∝ h',
      claim,
      order: await jointOrder(high, claim, sized(256, 512)),
      isMixed: solver.timeOrder !== solver.spaceOrder,
      spacing: 'h',
      error: 'error',
      method: 'Against the solution of the equation, with h and dt refined together.',
      control: {
        wrong: 'a lost step, claiming order 2',
        claim: 2,
        order: await jointOrder(stepLost, 2, 256),
      },
      request: high.request(grid, high.stepsOn(grid)),
      hypotheses: [
        commonFault,
        'One of the two claimed orders is too high: see orders/time and orders/space. If both hold, the error has a term such as h²/dt, from a smoothing at every step.',
      ],
    });
  },
});
