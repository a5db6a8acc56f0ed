import { range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { commonFault } from '#gate/diagnosis/common-fault';
import { looseStagesFault } from '#gate/diagnosis/method-fault';
import { accurateSolution, builtIn } from '#gate/known-solvers';
import { type Advance, noiselessRequest, startOf } from '#gate/request';
import { blame, unlessBrokenDown } from '#gate/search';
import { distance, slack } from '#gate/tolerance';
import { LONGEST_STRIDE, requestOf, type Trial, trialsOf } from '#gate/trial';
import { atLeast, type Bound, NotApplicable } from '#harness';
import { formatNumber } from '#text/format';

const STEPS = [1, 2, 4, 8, 16, 32];

/** An error this many times its slack is known to an eighth, and an order from it to 0.2. */
const CLEAR = 8;

interface Convergence {
  readonly trial: Trial;
  readonly errors: number[];
  /** From the last two errors that stand clear of the stage tolerance. Undefined if there are not two. */
  readonly order?: number;
}

/** Crosses the time of one long step in more and more steps. */
async function convergence(advance: Advance, trial: Trial): Promise<Convergence> {
  const whole = requestOf(trial);
  const exact = await accurateSolution(whole, trial.stride);
  const errors: number[] = [];
  for (const steps of STEPS) {
    const request = noiselessRequest(startOf(whole), whole.dt / steps, steps);
    const error = distance(await advance(request), exact);
    if (error < CLEAR * slack(request)) break;
    errors.push(error);
  }
  const [coarse, fine] = errors.slice(-2);
  return { trial, errors, order: errors.length < 2 ? undefined : Math.log2(coarse / fine) };
}

/** The runs that show an order, from the lowest. */
async function ordersOf(advance: Advance, trials: readonly Trial[]): Promise<Required<Convergence>[]> {
  const runs: Required<Convergence>[] = [];
  for (const trial of trials) {
    const { errors, order } = await convergence(advance, trial);
    if (order !== undefined) runs.push({ trial, errors, order });
  }
  return runs.sort((one, other) => one.order - other.order);
}

/** It is not misled by a state whose leading error happens to be small. */
const median = <Run>(sorted: readonly Run[]): Run => sorted[sorted.length >> 1];

export default defineBlackBoxCheck({
  title: 'The solver has the order that it claims',
  kind: 'rate',
  claim: String.raw`Without noise, the error at a fixed time falls at least like $\tau^p$, where $p$ is the order that the solver claims.`,
  async run({ advance, order: claimed, seed, sized }) {
    // Few, smooth modes with wavenumbers near 1 make the largest errors, so that even order 6 stands clear of the slack.
    const trials = trialsOf(
      seed,
      range(sized(11, 21)).map((n) => ({ modes: 3 + (n % 2), length: 7 + (n % 5), decay: 2, amplitude: 3 })),
    );
    const runs = await ordersOf(advance, trials);
    if (runs.length < 3) {
      throw new NotApplicable(
        `the error is too near the stage tolerance, even in the longest steps, to show the claimed order ${claimed}`,
      );
    }
    const halfwayBelow = (p: number): Bound =>
      atLeast(p - 0.5, `halfway between the claimed order ${p} and the one below`);
    const { order, trial } = median(runs);
    const cause = async (): Promise<string> =>
      (await commonFault(advance, trial)) ??
      (await looseStagesFault(advance, trial)) ??
      `The solver claims order ${claimed} but has order ${formatNumber(Math.round(order))}: correct the claim, or check the tableau's entries to all digits.`;
    return {
      inputs: {
        'claimed order': claimed,
        N: '3 and 4',
        'dt times the fastest rate': `${LONGEST_STRIDE} and its halves`,
      },
      measurements: [
        {
          quantity: 'the observed order, as the median over states',
          value: order,
          bound: halfwayBelow(claimed),
          samples: runs.length,
          ...(order < claimed - 0.5 && blame(await unlessBrokenDown(cause(), ''), requestOf(trial))),
        },
      ],
      controls: [
        {
          wrong: 'Radau IB, of order 3, claiming order 4',
          value: median(await ordersOf(builtIn('radau-ib2'), trials.slice(0, 5))).order,
          bound: halfwayBelow(4),
        },
      ],
      notes: order > claimed + 0.5 ? ['The solver does better than it claims.'] : [],
      plots: [
        {
          title: 'Error against the number of steps',
          x: { label: 'steps', log: true },
          y: { label: 'error in the worst coefficient', log: true },
          curves: runs.map(({ errors }) => ({
            label: 'one state',
            style: 'line-points',
            x: STEPS.slice(0, errors.length),
            y: errors,
          })),
        },
      ],
    };
  },
});
