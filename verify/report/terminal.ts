import type { StatementReport } from '../../spec/schemas/report.js';
import type { Run } from '../runner/assemble.js';

export function statementLine(report: StatementReport): string {
  const checks = report.checks.map((check) => `  ${check.verdict} ${check.id} ${check.seconds}s`);
  return [`${report.verdict} ${report.id}`, ...checks].join('\n');
}

export function closingText(run: Run, page: string): string {
  const failures = run.statements.flatMap(({ checks }) => checks).filter(({ verdict }) => verdict !== 'pass');
  return [...failures.map((check) => `${check.id}: ${check.explanation}`), run.summary.verdict, page].join(
    '\n',
  );
}
