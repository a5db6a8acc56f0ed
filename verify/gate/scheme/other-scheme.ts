// A solver that fails as the paper's scheme may still solve the equation, and its author should be told so.
import { range } from '#arrays';
import { interpolate, valuesOnGrid, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { ifAnswered } from '../diagnosis/hypotheses.js';
import { CAMASSA_HOLM } from '../equation/camassa-holm.js';
import { minus, withModes as truncated } from '../equation/state.js';
import { arraysOf, type GridSolver } from '../grid/grid-solver.js';
import { jointOrder } from '../grid/joint-order.js';
import { equationStudy } from '../grid/solves-equation.js';
import { stepCounts, worstCount } from '../grid/step-count.js';
import { WaveRun } from '../grid/wave-run.js';
import { smoothWave } from '../grid/waves.js';
import { Conversation } from '../protocol/conversation.js';
import { type Advance, noiselessRequest } from './request.js';

export const OTHER_SCHEME_PREFACE =
  "The solver solves the equation, but is not the paper's scheme: see the grid protocol. If it is meant to be that scheme:";

const ADVICE =
  'To be judged on the equation and on your own claims, use the grid protocol: say "grid" in the hello (docs/gating.md).';

/** What shows that the solver converges to the equation's solution as N grows, if it does. It closes the conversation. */
export async function otherSchemeEvidence(
  conversation: Conversation,
  seed: number,
): Promise<string | undefined> {
  try {
    return await ifAnswered(conversation.hello().then(() => convergence(conversation.advance, seed)));
  } finally {
    await conversation.close();
  }
}

async function convergence(advance: Advance, seed: number): Promise<string | undefined> {
  const solver = onGrids(advance);
  const runs = (['low', 'high'] as const).map((name) => {
    const wave = smoothWave(name, solver, seed);
    return new WaveRun(solver, { ...wave, initial: minus(wave.initial, truncated(wave.initial, 0)) });
  });
  if (!(Math.abs(worstCount(await stepCounts(runs[1])).excess) <= 0.5)) return undefined;
  const { worst, approaches, undecided } = await equationStudy(runs);
  if (undecided || !(worst.miss <= 1)) return undefined;
  const { estimate, halfWidth = Infinity } = await jointOrder(runs[1], 1, 256);
  const accuracy = Math.max(...approaches.map(({ allowance, run }) => allowance / run.size));
  return (
    `Without noise it converges to the true solution as N grows and dt shrinks${halfWidth < 0.5 ? `, at order ${estimate.toFixed(1)}` : ''}, ` +
    `and its limit is right to ${formatNumber(accuracy, 1)} of max|u|. ${ADVICE}`
  );
}

/** The solver as a grid solver that claims only order 1. Its own grid may be finer than ours, so the steps are short. */
function onGrids(advance: Advance): GridSolver {
  return {
    equation: CAMASSA_HOLM,
    timeOrder: 1,
    spaceOrder: 1,
    points: range(6).map((j) => 32 * 2 ** j),
    courant: 0.1,
    keeps: [],
    async advance({ length, dt, steps, values: given }) {
      const [values] = arraysOf(CAMASSA_HOLM, given);
      const U = withModes(interpolate(length, values), values.length / 2 - 1);
      return [...valuesOnGrid(await advance(noiselessRequest(U, dt, steps)), values.length)];
    },
  };
}
