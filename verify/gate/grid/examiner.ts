// Solvers of the equation, by any scheme.
import { atMost, Catalogue, type Examiner, type Outcome, samplingFor, statementIdOf } from '#harness';
import type { Settings } from '#paper/settings';
import { GRID_STATEMENTS } from '#spec/grid-statements';
import type { Claim } from '#spec/schemas/report';
import { Hearing } from '../hearing.js';
import type { Conversation } from '../protocol/conversation.js';
import { unlessBrokenDown } from '../search.js';
import { type Bench, blameOnGrid, type GridCheck, type GridOutcome } from './bench.js';
import { commonGridFault } from './diagnosis/common-fault.js';
import { BlowUp, type GridSolver, gridSolverOf } from './grid-solver.js';
import { gridWith } from './grids.js';
import { TrialRun } from './trial-run.js';
import { smoothWave, type WaveName } from './waves.js';

export const GRID_CHECKS = new Catalogue<Bench>('verify/gate/grid/statements', GRID_STATEMENTS);

export interface GridExaminer extends Examiner {
  /** The solver's claims beside what was measured, for the checks that have run. */
  readonly claims: readonly Claim[];
}

export function gridExaminer(conversation: Conversation, settings: Settings): GridExaminer {
  const claims: Claim[] = [];
  const hearing = new Hearing(conversation, GRID_CHECKS, settings);
  let shared: Shared | undefined;
  return {
    ids: GRID_CHECKS.ids(),
    claims,
    async *examine(ids) {
      try {
        for (const id of ids) {
          let reading: GridOutcome['reading'];
          const result = await hearing.resultOf(id, async (check, hello) => {
            shared ??= await sharedByChecks(gridSolverOf(hello, conversation.advanceOnGrid), settings.seed);
            const outcome = await outcomeOf(check as GridCheck, { ...samplingFor(settings, id), ...shared });
            reading = outcome.reading;
            return outcome;
          });
          const row = shared && ((await GRID_CHECKS.load(id)) as GridCheck).row?.(shared.solver);
          if (row)
            claims.push({ check: id, ...row, measured: 'not measured', ...reading, verdict: result.verdict });
          // Orders, invariants and noise mean little for a solver of another equation.
          yield { ...result, depth: statementIdOf(id) === 'equation' ? 0 : 1 };
        }
      } finally {
        await conversation.close();
      }
    },
  };
}

type Shared = Pick<Bench, 'solver' | 'runs' | 'commonFault'>;

async function sharedByChecks(solver: GridSolver, seed: number): Promise<Shared> {
  const runOf = (name: WaveName): TrialRun => new TrialRun(solver, smoothWave(name, solver, seed));
  const runs = { low: runOf('low'), high: runOf('high'), positive: runOf('positive') };
  // No scheme can be unstable in the first request, so NaN in its answer is a breakdown.
  await solver.advance({ ...runs.low.request(gridWith(solver, 32), 1), dt: 1e-9 });
  let fault: Promise<string | undefined> | undefined;
  const inquiry = (): Promise<string | undefined> =>
    commonGridFault(runs.low, runs.high, runs.positive).catch((error: unknown) => {
      if (error instanceof BlowUp) return undefined;
      throw error;
    });
  return { solver, runs, commonFault: () => (fault ??= unlessBrokenDown(inquiry(), undefined)) };
}

async function outcomeOf(check: GridCheck, bench: Bench): Promise<GridOutcome> {
  try {
    return await check.run(bench);
  } catch (error) {
    if (!(error instanceof BlowUp)) throw error;
    return blownUp(error, await bench.commonFault());
  }
}

function blownUp({ request }: BlowUp, fault?: string): Outcome {
  const bound = atMost(0, "the wave is smooth, and the step is within the solver's Courant number");
  const cause =
    fault ??
    'The scheme is unstable. If it needs shorter steps, say so in grid.courant; an upwind side must follow the sign of u.';
  return {
    inputs: {},
    measurements: [
      {
        quantity: 'the number of runs that blew up',
        value: 1,
        bound,
        samples: 1,
        ...blameOnGrid(cause, request),
      },
    ],
    controls: [],
  };
}
