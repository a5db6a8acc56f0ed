import type { CheckResult, Provenance, StatementReport } from '../../spec/schemas/report.js';
import { inOrder } from '../../src/parallel/in-order.js';
import type { Settings } from '../check/context.js';
import { assembleRun, type Run, statementReport } from './assemble.js';
import { selectChecks, statementOf } from './catalogue.js';
import { CHECK_TASK, CHECKS } from './job.js';

/** A set of checks and a way to run them: on the built-in solver, or on an outside one. */
export interface Examiner {
  /** Every check's id, in the paper's order. */
  readonly ids: readonly string[];
  /** Yields one result for each id, in order. */
  examine(ids: readonly string[]): AsyncIterable<CheckResult>;
}

export function builtInExaminer(settings: Settings, threads: number): Examiner {
  return {
    ids: CHECKS.ids(),
    examine: (ids) =>
      inOrder(
        CHECK_TASK,
        ids.map((id) => ({ id, settings })),
        Math.min(threads, ids.length),
      ),
  };
}

export interface Request {
  /** Statement ids and check ids. None means all. */
  readonly names: readonly string[];
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly onStatement?: (report: StatementReport) => void;
  readonly onProgress?: (fraction: number) => void;
}

export async function runVerification(examiner: Examiner, request: Request): Promise<Run> {
  const { names, settings, provenance, onStatement, onProgress } = request;
  const started = performance.now();
  const selected = selectChecks(examiner.ids, names);
  const reports: StatementReport[] = [];
  let results: CheckResult[] = [];
  onProgress?.(0);
  for await (const result of examiner.examine(selected)) {
    results.push(result);
    onProgress?.((selected.indexOf(result.id) + 1) / selected.length);
    const statement = statementOf(result.id);
    const own = examiner.ids.filter((id) => statementOf(id) === statement);
    const skipped = own.filter((id) => !selected.includes(id));
    if (results.length + skipped.length < own.length) continue;
    const report = statementReport(statement, results, skipped, settings, provenance);
    reports.push(report);
    onStatement?.(report);
    results = [];
  }
  return assembleRun(
    reports,
    selected.length === examiner.ids.length,
    Math.round(performance.now() - started) / 1000,
  );
}
