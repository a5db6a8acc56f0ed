// An outside solver's hello decides what it is held to: the paper's scheme, or the equation and its own claims.
import { InputError, NoAnswerError } from '#errors';
import {
  type Advance,
  type AdvanceTask,
  type Examiner,
  type Run,
  selectChecks,
  statementIdOf,
} from '#harness';
import { pinnedRequests } from '#paper/cases/pinned-requests';
import type { Settings } from '#paper/settings';
import { GRID_STATEMENTS } from '#spec/grid-statements';
import type { HelloReply } from '#spec/schemas/protocol';
import type { Statement } from '#spec/statement';
import { STATEMENTS } from '#spec/statements/index';
import { fromSeries, type Series, toSeries } from '#spectral';
import { outsideExaminer } from './examiner.js';
import { gridExaminer } from './grid/examiner.js';
import { BlowUp, gridSolverOf } from './grid/grid-solver.js';
import { gridPins, pinnedEnd } from './grid/pins.js';
import { withOtherScheme } from './other-scheme.js';
import { Breakdown, Conversation } from './protocol/conversation.js';
import { objectConnection, type SolverObject } from './protocol/solver-object.js';
import { SolverProcess } from './protocol/solver-process.js';

export interface OutsideSolver {
  /** Its command, or an object's own name. */
  readonly name: string;
  readonly statements: readonly Statement[];
  readonly examiner: Examiner;
  /** The runs that a baseline pins, and how their ends are found. */
  readonly pinned: Record<string, AdvanceTask>;
  readonly advance: Advance;
  /** Adds what is known of the solver once all checks have run. */
  readonly concluded: (run: Run) => Promise<Run>;
  readonly close: () => Promise<void>;
}

/** Starts the solver and greets it. A breakdown is kept for the first check to tell. */
export async function meetSolver(
  solver: string | SolverObject,
  names: readonly string[],
  settings: Settings,
  timeoutSeconds?: number,
): Promise<OutsideSolver> {
  const converse = (): Conversation =>
    new Conversation(
      typeof solver === 'string' ? new SolverProcess(solver) : objectConnection(solver),
      timeoutSeconds,
    );
  const conversation = converse();
  const [ofScheme, ofGrid] = [outsideExaminer(conversation, settings), gridExaminer(conversation, settings)];
  try {
    selectChecks([...ofScheme.ids, ...ofGrid.ids], names);
    const hello = await conversation.hello().catch((error: unknown) => {
      if (!(error instanceof Breakdown)) throw error;
    });
    const isOfGrid = (name: string): boolean => GRID_STATEMENTS.some(({ id }) => id === statementIdOf(name));
    const isGrid = hello ? hello.grid !== undefined : names.some(isOfGrid);
    const misplaced = names.find((name) => isOfGrid(name) !== isGrid);
    if (misplaced) throw new InputError(misplacement(misplaced, isGrid));

    const name = typeof solver === 'string' ? solver : (hello?.name.slice(0, 200) ?? 'without a name');
    const common = { name, advance: endsFrom(converse), close: () => conversation.close() };
    if (!isGrid) {
      // An outside solver need not have noise of its own.
      const pinned = pinnedRequests(false);
      return {
        ...common,
        statements: STATEMENTS,
        examiner: ofScheme,
        pinned,
        concluded: (run) => withOtherScheme(run, converse),
      };
    }
    return {
      ...common,
      statements: GRID_STATEMENTS,
      examiner: ofGrid,
      pinned: hello ? gridPins(gridSolverOf(hello, conversation.advanceOnGrid)) : {},
      concluded: (run) =>
        Promise.resolve({ ...run, summary: { ...run.summary, claims: [...ofGrid.claims] } }),
    };
  } catch (error) {
    await conversation.close();
    throw error;
  }
}

function misplacement(name: string, isGrid: boolean): string {
  const ids = GRID_STATEMENTS.map(({ id }) => id).join(', ');
  return isGrid
    ? `"${name}" is about the paper's scheme, and this solver says "grid" in its hello. Name none, or some of: ${ids}.`
    : `"${name}" is for solvers that say "grid" in their hello, and this one does not.`;
}

function endsFrom(converse: () => Conversation): Advance {
  return async (requests) => {
    const conversation = converse();
    try {
      const hello = await conversation.hello();
      const ends: Series[] = [];
      for (const request of requests) ends.push(await endOf(request, hello, conversation));
      return ends;
    } catch (error) {
      throw error instanceof BlowUp ? new NoAnswerError(error.message) : error;
    } finally {
      await conversation.close();
    }
  };
}

async function endOf(request: AdvanceTask, hello: HelloReply, conversation: Conversation): Promise<Series> {
  if (hello.grid) return pinnedEnd(gridSolverOf(hello, conversation.advanceOnGrid), request);
  const { state, sigma, ...rest } = request;
  if (!sigma)
    throw new InputError('they were pinned for a grid solver, and this one does not say "grid" in its hello');
  return toSeries(
    await conversation.advance({ ...rest, sigma, state: toSeries(fromSeries(rest.length, state)) }),
  );
}
