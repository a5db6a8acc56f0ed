// A solver that fails as the paper's scheme may still solve the equation, and its author should be told so.
import { range } from '#arrays';
import type { Run } from '#harness';
import type { CheckResult } from '#spec/schemas/report';
import { interpolate, valuesOnGrid, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { BlowUp, type GridSolver } from './grid/grid-solver.js';
import { jointOrder } from './grid/joint-order.js';
import { equationStudy } from './grid/solves-equation.js';
import { stepCounts, worstCount } from './grid/step-count.js';
import { TrialRun } from './grid/trial-run.js';
import { smoothWave } from './grid/waves.js';
import { Breakdown, type Conversation } from './protocol/conversation.js';
import { type Advance, noiselessRequest } from './request.js';

/** The checks that tell the paper's deterministic step from any other. */
const OF_THE_STEP = /\/outside-(solution|drift|energy|symplectic)$/;

const ADVICE =
  'To be judged on the equation and on your own claims, use the grid protocol: say "grid" in the hello (docs/any-solver.md).';

/** The run with that remark on it and on each failure of the step, if it is true. `converse` starts the solver anew. */
export async function withOtherScheme(run: Run, converse: () => Conversation): Promise<Run> {
  const isOfTheStep = ({ id, verdict }: CheckResult): boolean => verdict === 'fail' && OF_THE_STEP.test(id);
  if (!run.statements.some(({ checks }) => checks.some(isOfTheStep))) return run;
  const conversation = converse();
  try {
    await conversation.hello();
    const evidence = await convergence(conversation.advance, run.summary.provenance.seed);
    if (!evidence) return run;
    const statements = run.statements.map((report) => ({
      ...report,
      checks: report.checks.map((check) => (isOfTheStep(check) ? excused(check) : check)),
    }));
    return { ...run, statements, summary: { ...run.summary, otherScheme: `${evidence} ${ADVICE}` } };
  } catch (error) {
    if (error instanceof Breakdown || error instanceof BlowUp) return run;
    throw error;
  } finally {
    await conversation.close();
  }
}

/** What shows that the solver converges to the equation's solution as N grows, if it does. */
async function convergence(advance: Advance, seed: number): Promise<string | undefined> {
  const solver = onGrids(advance);
  const runs = (['low', 'high'] as const).map(
    (name) => new TrialRun(solver, smoothWave(name, solver, seed, 0)),
  );
  if (!(Math.abs(worstCount(await stepCounts(runs[1])).excess) <= 0.5)) return undefined;
  const { worst, approaches, undecided } = await equationStudy(runs);
  if (undecided || !(worst.miss <= 1)) return undefined;
  const { estimate, halfWidth = Infinity } = await jointOrder(runs[1], 1, 256);
  const accuracy = Math.max(...approaches.map(({ allowance, run }) => allowance / run.size));
  return (
    `Without noise it converges to the true solution as N grows and dt shrinks${halfWidth < 0.5 ? `, at order ${estimate.toFixed(1)}` : ''}, ` +
    `and its limit is right to ${formatNumber(accuracy, 1)} of max|u|.`
  );
}

/** With the lowest claims. A solver may form its products on a finer grid than 2N, so the steps are short. */
function onGrids(advance: Advance): GridSolver {
  return {
    timeOrder: 1,
    spaceOrder: 1,
    points: range(6).map((j) => 32 * 2 ** j),
    courant: 0.1,
    keeps: [],
    async advance({ length, dt, steps, values }) {
      const U = withModes(interpolate(length, values), values.length / 2 - 1);
      return [...valuesOnGrid(await advance(noiselessRequest(U, dt, steps)), values.length)];
    },
  };
}

function excused(check: CheckResult): CheckResult {
  const told = (cause: string): string =>
    `The solver solves the equation, but is not the paper's scheme: see the grid protocol. If it is meant to be that scheme: ${cause}`;
  const cause = check.measurements.find(({ diagnosis }) => diagnosis)?.diagnosis;
  if (!cause) return check;
  return {
    ...check,
    explanation: check.explanation?.replace(cause, () => told(cause)),
    measurements: check.measurements.map((one) =>
      one.diagnosis === cause ? { ...one, diagnosis: told(cause) } : one,
    ),
  };
}
