import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StatementReport, Summary } from '../../spec/schemas/report.js';
import { conforming } from '../../src/input/schema.js';
import type { Run } from '../runner/assemble.js';

/** Called before any check runs. */
export function beginReport(directory: string): void {
  mkdirSync(directory, { recursive: true });
}

/** Returns the path of the page to open. */
export function writeReport(directory: string, run: Run): string {
  const refuse = (violation: string): Error => new Error(`A report does not match its schema: ${violation}`);
  for (const report of run.statements) {
    const json = JSON.stringify(conforming(StatementReport, report, refuse), null, 1);
    writeFileSync(join(directory, `${report.id}.json`), json);
  }
  writeFileSync(
    join(directory, 'summary.json'),
    JSON.stringify(conforming(Summary, run.summary, refuse), null, 1),
  );
  return join(directory, 'summary.json');
}
