import type { StatementReport } from '../../spec/schemas/report.js';
import { InputError } from '../../src/errors.js';
import { defaultThreads } from '../../src/parallel/in-order.js';
import { comparingWith, updating } from '../baseline/baseline.js';
import { advanceBuiltIn, advanceOutside } from '../baseline/advance.js';
import { outsideExaminer } from '../gate/examiner.js';
import { beginReport, writeReport } from '../report/write.js';
import type { Run } from './assemble.js';
import { selectChecks } from './catalogue.js';
import { commandFor } from './job.js';
import { provenanceOf } from './provenance.js';
import { builtInExaminer, runVerification } from './run.js';
import { type Choices, settingsOf } from './settings.js';

export interface VerificationOptions extends Choices {
  readonly out: string;
  readonly threads?: number;
  /** Seconds to wait for each reply of an outside solver. */
  readonly solverTimeout?: number;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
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

  const settings = settingsOf(options, listener.onWarning);
  const provenance = provenanceOf(settings, {
    command: commandFor(names, settings),
    problemFile: options.problem,
    solver,
  });
  const examiner =
    solver === undefined
      ? builtInExaminer(settings, options.threads ?? defaultThreads())
      : outsideExaminer(solver, settings, { timeoutSeconds });
  // A mistyped name is refused here, while the old report still stands.
  selectChecks(examiner.ids, names);
  const advance = solver === undefined ? advanceBuiltIn(settings) : advanceOutside(solver, timeoutSeconds);
  const baselineStep = updateBaseline
    ? updating(baseline ?? DEFAULT_BASELINE, provenance, advance)
    : baseline === undefined
      ? undefined
      : comparingWith(baseline, provenance, advance);

  beginReport(out);
  const plain = await runVerification(examiner, { names, settings, provenance, ...listener });
  const { run, message } = (await baselineStep?.(plain)) ?? { run: plain };
  return { run, message, page: await writeReport(out, run) };
}
