// The one place that puts the parts together: which solver, which checks, which baseline, which report.
import { InputError } from '#errors';
import { BLACK_BOX_CHECKS } from '#gate/scheme/suite';
import { GRID_CHECKS } from '#gate/grid/suite';
import { meetSolver, type OutsideSolver } from '#gate/outside-solver';
import { advanceBuiltIn } from '#gate/protocol/end-states';
import type { SolverObject } from '#gate/protocol/solver-object';
import {
  type BaselineStep,
  type Choices,
  commandFor,
  comparingWith,
  type Examiner,
  provenanceOf,
  type Request,
  type Run,
  runVerification,
  selectChecks,
  type Settings,
  settingsOf,
  statementIdOf,
  updating,
  withManuscript,
} from '#harness';
import { PAPER } from '#paper';
import { pinnedRequests } from '#paper/cases/pinned-requests';
import { withCertificates } from '#paper/certificates/record';
import { readAmendments } from '#any-paper/amendments';
import { formulaListing } from '#any-paper/formula-listing';
import type { Revision } from '#any-paper/revision';
import { whyUnconfirmed } from '#any-paper/verdicts';
import { withFormulas } from '#report/typeset-formulas';
import { beginReport, writeReport } from '#report/write';
import { defaultThreads } from '#runs/threads/in-order';
import { solverFor } from '#self/faults/catalogue';
import { builtInExaminer, builtInIds, runJob, withPlantedTableau } from '#self/faults/planted-job';
import { isOwn, OWN_CHECKS, withOwnChecksListed } from '#self/own-checks';
import { OWN_STATEMENTS } from '#self/own-statements';
import { GRID_STATEMENTS } from '#spec/grid-statements';
import type { Listing } from '#spec/schemas/listing';
import type { Provenance } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';

export interface VerificationOptions extends Omit<Choices, 'solver'> {
  readonly solver?: string | SolverObject;
  /** Without it, no report is written. */
  readonly out?: string;
  readonly threads?: number;
}

export interface Listener extends Pick<Request, 'onProgress' | 'onStatement'> {
  readonly onWarning: (message: string) => void;
  readonly onSamplesRead?: (account: string) => void;
}

export interface Verification {
  readonly run: Run;
  /** The page to open. */
  readonly page?: string;
  /** What became of the baseline, if it was to be updated. */
  readonly message?: string;
}

const DEFAULT_BASELINE = 'reports/baseline.json';

/** The statements that a report may hold besides the paper's. */
const OTHER_STATEMENTS = [...OWN_STATEMENTS, ...GRID_STATEMENTS];

/** All of `wavecheck verify`. Bad input is refused before the output folder is touched. */
export async function verifyAndReport(
  names: readonly string[],
  options: VerificationOptions,
  listener: Listener,
): Promise<Verification> {
  const { solver, updateBaseline } = options;
  if (updateBaseline && names.length > 0)
    throw new InputError('--update-baseline records all statements, so none may be named.');
  if (typeof solver === 'string' && solver.trim() === '')
    throw new InputError('--solver needs the command that starts the solver.');
  if (solver === undefined && options.equation !== undefined)
    throw new InputError(
      '--equation needs --solver. To judge the claims of that file, use "wavecheck check".',
    );
  const ofSolvers = names.find((name) => GRID_STATEMENTS.some(({ id }) => id === statementIdOf(name)));
  if (solver === undefined && ofSolvers)
    throw new InputError(`"${ofSolvers}" is a statement about an outside solver. Name one with --solver.`);

  const command = typeof solver === 'string' ? solver : undefined;
  const chosen = withPlantedTableau(
    settingsOf({ ...options, solver: command }, listener.onWarning, listener.onSamplesRead),
  );
  const settings = {
    ...chosen,
    amendments: options.amend === undefined ? undefined : readAmendments(options.amend, PAPER.formulary),
    call: typeof solver === 'object' ? callOptions(chosen, options) : undefined,
  };
  if (options.manuscript !== undefined) {
    selectChecks(builtInIds(), names);
    const revision = await revisionIn(options.manuscript, settings);
    return judged(names, options, { ...settings, amendments: revision.amendments }, listener, { revision });
  }
  if (solver === undefined) return judged(names, options, settings, listener);
  const outside = await meetSolver(
    solver,
    names.filter((name) => !isOwn(name)),
    settings,
    options.solverTimeout,
  );
  try {
    return await judged(names, options, settings, listener, { outside });
  } finally {
    await outside.close();
  }
}

/** Each change is judged by the checks that read it, whichever statements the run is about. */
async function revisionIn(file: string, settings: Settings): Promise<Revision> {
  const { judgeRevision, readRevision } = await import('#any-paper/revision');
  const reading = readRevision(file, PAPER);
  const { formulas } = await formulaListing(PAPER);
  return judgeRevision(
    reading,
    {
      paper: PAPER,
      formulas,
      runCheck: (id, amendments) => runJob({ id, settings: { ...settings, amendments } }),
    },
    settings,
  );
}

function callOptions({ seed, profile, equation }: Settings, options: VerificationOptions): string {
  const { solverTimeout, baseline, updateBaseline } = options;
  return Object.entries({
    seed,
    profile,
    equation,
    solverTimeout,
    baseline: updateBaseline ? undefined : baseline,
  })
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name}: ${JSON.stringify(value)}`]))
    .concat('solver')
    .join(', ');
}

/** A solver of the paper's scheme gets the same report as the built-in one. Any other is held to statements of its own. */
function examinerOf({ examiner, statements }: OutsideSolver, settings: Settings): Examiner {
  return statements.includes(PAPER.statements[0]) ? withOwnChecksListed(examiner, settings) : examiner;
}

async function baselineStepFor(
  { baseline, updateBaseline, threads }: VerificationOptions & { readonly threads: number },
  settings: Settings,
  provenance: Provenance,
  outside?: OutsideSolver,
): Promise<BaselineStep | undefined> {
  if (!updateBaseline && baseline === undefined) return undefined;
  const file = baseline ?? DEFAULT_BASELINE;
  const advance = outside?.advance ?? advanceBuiltIn(solverFor(settings));
  // Only a baseline of the built-in solver pins the outputs of the commands, so nothing else loads them.
  const pins = outside ? undefined : await import('#self/faults/planted-outputs');
  const outputs = pins && {
    observe: pins.builtInOutputs(settings.fault, threads),
    requests: updateBaseline ? pins.pinnedOutputs() : [],
  };
  if (updateBaseline)
    return updating(file, provenance, advance, outside?.pinned ?? pinnedRequests(true), outputs);
  const renewal = `${commandFor([], settings)} --update-baseline`;
  return comparingWith(file, provenance, advance, {
    retired: PAPER.retired,
    observe: outputs?.observe,
    renewal,
  });
}

async function judged(
  names: readonly string[],
  options: VerificationOptions,
  settings: Settings,
  listener: Listener,
  { outside, revision }: { outside?: OutsideSolver; revision?: Revision } = {},
): Promise<Verification> {
  const { out } = options;
  const provenance = provenanceOf(settings, {
    command: commandFor(names, settings),
    problemFile: options.problem,
    amendmentFile: options.amend ?? options.manuscript,
    solver: outside?.name,
    equation: outside?.equation,
  });
  const threads = options.threads ?? defaultThreads();
  const examiner = outside ? examinerOf(outside, settings) : builtInExaminer(settings, threads);
  // A mistyped name is refused here, while the old report still stands.
  selectChecks(examiner.ids, names);
  const baselineStep = await baselineStepFor({ ...options, threads }, settings, provenance, outside);

  const { formulas } = await formulaListing(PAPER, settings.amendments);
  if (options.amend !== undefined && !provenance.amended)
    listener.onWarning(`${options.amend} changes no formula, so the paper is judged as printed.`);

  if (out !== undefined) beginReport(out, PAPER, OTHER_STATEMENTS);
  const checked = await runVerification(examiner, {
    names,
    statements: [...(outside?.statements ?? PAPER.statements), ...OWN_STATEMENTS],
    settings,
    provenance,
    conditions: PAPER.conditions,
    ...listener,
  });
  const plain = (await outside?.concluded(checked)) ?? checked;
  const { run: compared, message } = (await baselineStep?.(plain)) ?? { run: plain };
  const typeset = withFormulas(compared, formulas);
  const revised = revision
    ? { ...withManuscript(typeset, revision.manuscript, PAPER), displays: revision.displays }
    : typeset;
  const run = outside ? revised : await withCertificates(revised, settings.amendments);
  const page = out === undefined ? undefined : await writeReport(out, run, PAPER, OTHER_STATEMENTS);
  const unconfirmed = !revision && whyUnconfirmed(run);
  if (unconfirmed) throw new InputError(`${options.amend}: ${unconfirmed}`);
  return { run, message, page };
}

/** Every statement with its checks, the built-in solver's and then those for outside solvers. */
export async function listing(): Promise<Listing> {
  const checksOf = (statement: string): Promise<Listing['statements'][number]['checks'][number]>[] =>
    [PAPER.checks, OWN_CHECKS, BLACK_BOX_CHECKS, GRID_CHECKS].flatMap((catalogue) =>
      catalogue.idsOf(statement).map(async (id) => {
        const { kind, title } = await catalogue.load(id);
        return { id, kind, title, blackBox: catalogue !== PAPER.checks && catalogue !== OWN_CHECKS };
      }),
    );
  const listed = (statements: readonly Statement[]): Promise<Listing['statements']> =>
    Promise.all(
      statements.map(async ({ id, title, place }) => ({
        id,
        title,
        place,
        checks: await Promise.all(checksOf(id)),
      })),
    );
  return {
    schemaVersion: 1,
    statements: await listed([...PAPER.statements, ...OWN_STATEMENTS]),
    gridStatements: await listed(GRID_STATEMENTS),
  };
}
