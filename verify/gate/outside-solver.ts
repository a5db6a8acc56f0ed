// An outside solver's hello decides what it is held to: the paper's scheme, or the equation and its own claims.
import { InputError, NoAnswerError } from '#errors';
import {
  type Advance,
  type AdvanceTask,
  type Examiner,
  type Run,
  selectChecks,
  type Settings,
  statementIdOf,
} from '#harness';
import { GRID_STATEMENTS } from '#spec/grid-statements';
import type { StatedEquation } from '#spec/schemas/judged-claims';
import type { Statement } from '#spec/statement';
import type { Series } from '#spectral';
import { ifAnswered } from './diagnosis/hypotheses.js';
import { CAMASSA_HOLM } from './equation/camassa-holm.js';
import { OutsideExaminer } from './examiner.js';
import { BlowUp } from './grid/grid-solver.js';
import { gridSuite } from './grid/suite.js';
import { Conversation } from './protocol/conversation.js';
import { objectConnection, type SolverObject } from './protocol/solver-object.js';
import { SolverProcess } from './protocol/solver-process.js';
import { SCHEME_SUITE } from './scheme/suite.js';
import type { Suite } from './suite.js';

export interface OutsideSolver {
  /** Its command, or an object's own name. */
  readonly name: string;
  /** As it was read, if a file states it. */
  readonly equation?: StatedEquation;
  readonly statements: readonly Statement[];
  readonly examiner: Examiner;
  /** The runs that a baseline pins, and how their ends are found. */
  readonly pinned: Record<string, AdvanceTask>;
  readonly advance: Advance;
  /** Adds what is known of the solver once all checks have run. */
  readonly concluded: (run: Run) => Promise<Run>;
  readonly close: () => Promise<void>;
}

/** Starts the solver and greets it. If it breaks down at the hello, the first check reports that. */
export async function meetSolver(
  solver: string | SolverObject,
  names: readonly string[],
  settings: Settings,
  timeoutSeconds?: number,
): Promise<OutsideSolver> {
  // Only a run with a file loads the reader of equations.
  const file =
    settings.equation === undefined
      ? undefined
      : await (await import('./equation-file.js')).readEquationFile(settings.equation);
  const onGrid = file?.suite ?? gridSuite(CAMASSA_HOLM);
  const suiteFor = (isGrid: boolean): Suite<object> => (isGrid ? onGrid : SCHEME_SUITE);
  const start = (): Conversation =>
    new Conversation(
      typeof solver === 'string' ? new SolverProcess(solver) : objectConnection(solver),
      timeoutSeconds,
    );
  const conversation = start();
  const examinerOf = (suite: Suite<object>): OutsideExaminer<object> =>
    new OutsideExaminer(suite, conversation, settings, start);
  try {
    selectChecks(
      [SCHEME_SUITE, onGrid].flatMap((suite) => examinerOf(suite).ids),
      names,
    );
    const hello = await ifAnswered(conversation.hello());
    if (hello) file?.requireSuited(hello);
    const isOfGrid = (name: string): boolean => GRID_STATEMENTS.some(({ id }) => id === statementIdOf(name));
    const isGrid = hello ? hello.grid !== undefined : file !== undefined || names.some(isOfGrid);
    const misplaced = names.find((name) => isOfGrid(name) !== isGrid);
    if (misplaced) throw new InputError(misplacement(misplaced, isGrid));

    const suite = suiteFor(isGrid);
    const examiner = examinerOf(suite);
    return {
      name: typeof solver === 'string' ? solver : (hello?.name.slice(0, 200) ?? 'without a name'),
      equation: file?.stated,
      statements: suite.statements,
      examiner,
      get pinned() {
        return hello ? suite.pins({ conversation, hello }) : {};
      },
      advance: (tasks) => pinnedEnds(start(), tasks, suiteFor),
      concluded(run) {
        const { claims, otherScheme } = examiner;
        // A gate that verified nothing has not passed the solver.
        const verdict = run.summary.verdict === 'not-applicable' ? 'inconclusive' : run.summary.verdict;
        const summary = {
          ...run.summary,
          verdict,
          ...(isGrid && { claims }),
          ...(otherScheme && { otherScheme }),
        };
        return Promise.resolve({ ...run, summary });
      },
      close: () => conversation.close(),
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

async function pinnedEnds(
  conversation: Conversation,
  tasks: readonly AdvanceTask[],
  suiteFor: (isGrid: boolean) => Suite<object>,
): Promise<Series[]> {
  try {
    const hello = await conversation.hello();
    const ends: Series[] = [];
    for (const task of tasks)
      ends.push(await suiteFor(hello.grid !== undefined).pinnedEnd({ conversation, hello }, task));
    return ends;
  } catch (error) {
    throw error instanceof BlowUp ? new NoAnswerError(error.message) : error;
  } finally {
    await conversation.close();
  }
}
