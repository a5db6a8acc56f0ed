// The one place that puts the parts together: which solver, which checks, which baseline, which report.
import { InputError } from '#errors';
import { solverFor } from '#faults/catalogue';
import { builtInExaminer, withPlantedTableau } from '#faults/planted-job';
import { BLACK_BOX_CHECKS, outsideExaminer } from '#gate/examiner';
import { advanceBuiltIn, advanceOutside } from '#gate/protocol/end-states';
import { comparingWith, type Run, runVerification, selectChecks, updating } from '#harness';
import {
  CHECKS,
  type Choices,
  circumstancesOf,
  commandFor,
  formulaListing,
  pinnedRequests,
  provenanceOf,
  RETIRED,
  settingsOf,
  unreadableIn,
} from '#paper';
import { outputsOf, PINNED_OUTPUTS } from '#paper/product/pinned-outputs';
import { withFormulas } from '#report/typeset-formulas';
import { beginReport, writeReport } from '#report/write';
import { defaultThreads } from '#runs/threads/in-order';
import type { Listing } from '#spec/schemas/listing';
import type { StatementReport } from '#spec/schemas/report';
import { STATEMENTS } from '#spec/statements/index';

export interface VerificationOptions extends Choices {
  readonly out: string;
  readonly threads?: number;
}

export interface Listener {
  readonly onWarning: (message: string) => void;
  readonly onProgress: (fraction: number) => void;
  readonly onStatement: (report: StatementReport) => void;
}

export interface Verification {
  readonly run: Run;
  /** The page to open. */
  readonly page: string;
  /** What became of the baseline, if it was to be updated. */
  readonly message?: string;
}

const DEFAULT_BASELINE = 'reports/baseline.json';

/** All of `wavecheck verify`. Bad input is refused before the output folder is touched. */
export async function verifyAndReport(
  names: readonly string[],
  options: VerificationOptions,
  listener: Listener,
): Promise<Verification> {
  const { solver, solverTimeout: timeoutSeconds, baseline, updateBaseline, out } = options;
  if (updateBaseline && names.length > 0)
    throw new InputError('--update-baseline records all statements, so none may be named.');
  if (solver?.trim() === '') throw new InputError('--solver needs the command that starts the solver.');

  const settings = withPlantedTableau(settingsOf(options, listener.onWarning));
  const provenance = provenanceOf(settings, {
    command: commandFor(names, settings),
    problemFile: options.problem,
    amendmentFile: options.amend,
    solver,
  });
  const examiner =
    solver === undefined
      ? builtInExaminer(settings, options.threads ?? defaultThreads())
      : outsideExaminer(solver, settings, { timeoutSeconds });
  // A mistyped name is refused here, while the old report still stands.
  selectChecks(examiner.ids, names);
  const advance =
    solver === undefined ? advanceBuiltIn(solverFor(settings)) : advanceOutside(solver, timeoutSeconds);
  // An outside solver need not have noise of its own.
  const pinned = pinnedRequests(solver === undefined);
  const observe = solver === undefined ? outputsOf(solverFor(settings)) : undefined;
  const baselineStep = updateBaseline
    ? updating(
        baseline ?? DEFAULT_BASELINE,
        provenance,
        advance,
        pinned,
        observe && { observe, requests: PINNED_OUTPUTS },
      )
    : baseline === undefined
      ? undefined
      : comparingWith(baseline, provenance, advance, {
          retired: RETIRED,
          observe,
          renewal: `${commandFor([], settings)} --update-baseline`,
        });

  const { formulas } = await formulaListing(settings.amendments);
  if (options.amend !== undefined && !provenance.amended)
    listener.onWarning(`${options.amend} changes no formula, so the paper is judged as printed.`);

  beginReport(out);
  const plain = await runVerification(examiner, {
    names,
    statements: STATEMENTS,
    circumstances: circumstancesOf(settings, provenance),
    ...listener,
  });
  const { run: compared, message } = (await baselineStep?.(plain)) ?? { run: plain };
  const run = withFormulas(compared, formulas);
  const page = await writeReport(out, run);
  const unreadable = unreadableIn(run);
  if (unreadable) throw new InputError(`${options.amend}: ${unreadable}`);
  return { run, message, page };
}

/** Every statement with its checks, the built-in solver's and then those for outside solvers. */
export async function listing(): Promise<Listing> {
  const checksOf = (statement: string): Promise<Listing['statements'][number]['checks'][number]>[] =>
    [CHECKS, BLACK_BOX_CHECKS].flatMap((catalogue) =>
      catalogue.idsOf(statement).map(async (id) => {
        const { kind, title } = await catalogue.load(id);
        return { id, kind, title, blackBox: catalogue === BLACK_BOX_CHECKS };
      }),
    );
  const statements = STATEMENTS.map(async ({ id, title, place }) => ({
    id,
    title,
    place,
    checks: await Promise.all(checksOf(id)),
  }));
  return { schemaVersion: 1, statements: await Promise.all(statements) };
}
