import type { CheckResult, StatementReport } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import { assembleRun, type Circumstances, type Run, statementReport } from './assemble.js';
import { selectChecks, statementIdOf } from './catalogue.js';

/** A set of checks and a way to run them: on the built-in solver, or on an outside one. */
export interface Examiner {
  /** Every check's id, in the statements' order. */
  readonly ids: readonly string[];
  /** Yields one result for each id, in order. */
  examine(ids: readonly string[]): AsyncIterable<CheckResult>;
}

export interface Request extends Circumstances {
  /** Statement ids and check ids. None means all. */
  readonly names: readonly string[];
  readonly statements: readonly Statement[];
  readonly onStatement?: (report: StatementReport, previous?: StatementReport) => void;
  readonly onProgress?: (fraction: number) => void;
}

export async function runVerification(examiner: Examiner, request: Request): Promise<Run> {
  const { names, statements, onStatement, onProgress } = request;
  const started = performance.now();
  const selected = selectChecks(examiner.ids, names);
  const reports: StatementReport[] = [];
  let results: CheckResult[] = [];
  onProgress?.(0);
  for await (const result of examiner.examine(selected)) {
    results.push(result);
    onProgress?.((selected.indexOf(result.id) + 1) / selected.length);
    const [statement] = statements.filter(({ id }) => id === statementIdOf(result.id));
    const own = examiner.ids.filter((id) => statementIdOf(id) === statement.id);
    const skipped = own.filter((id) => !selected.includes(id));
    if (results.length + skipped.length < own.length) continue;
    const report = statementReport(statement, results, skipped, request, reports);
    onStatement?.(report, reports.at(-1));
    reports.push(report);
    results = [];
  }
  return assembleRun(
    reports,
    selected.length === examiner.ids.length,
    Math.round(performance.now() - started) / 1000,
  );
}
