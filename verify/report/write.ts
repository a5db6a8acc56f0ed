import { join } from 'node:path';
import type { Static, TSchema } from '@sinclair/typebox';
import type { Run } from '#harness';
import { html } from '#pages/html';
import { page } from '#pages/document';
import { writeAtomically } from '#runs/output/atomic';
import { ClaimMatrix } from '#spec/schemas/claims';
import { CertificateComparison } from '#spec/schemas/certificates';
import { Coverage } from '#spec/schemas/coverage';
import { FaultMatrix, StatementReport, Summary } from '#spec/schemas/report';
import { conforming } from '#text/json/schema';
import { savedCase } from './counterexample.js';
import { coverageOf } from './coverage.js';
import { CLAIM_FILES, clearFolder, FAULT_FILES, VERIFY_FILES } from './folder.js';
import { knownClaims, knownFaults } from './known-faults.js';
import { junitXml } from './text/junit.js';
import { markdownSummary } from './text/markdown.js';

/** Called before any check runs. From here on, nothing in the folder can be taken for the result of this run. */
export function beginReport(directory: string): void {
  clearFolder(directory, VERIFY_FILES);
  const body = html`<h1>No result</h1>
    <p>
      A run of <code>wavecheck verify</code> began here and has not finished. It is still running, or it was
      stopped.
    </p>`;
  writeAtomically(join(directory, 'index.html'), page({ title: 'No result', writtenBy: 'verify', body }));
}

/** Returns the path of the page to open. */
export async function writeReport(directory: string, run: Run): Promise<string> {
  const { indexPage, statementPage } = await import('./views/pages.js');
  const { summary, statements, certificates } = run;
  // The map of the paper's equations and the planted faults are about the checks of the built-in solver.
  const isBuiltIn = summary.provenance.solver === undefined;
  const coverage = isBuiltIn ? coverageOf(run) : undefined;
  const faults = isBuiltIn ? knownFaults(directory, summary.provenance) : undefined;
  const claims = isBuiltIn ? knownClaims(directory, summary.provenance) : undefined;

  const files = new Map<string, string>();
  for (const report of statements) {
    files
      .set(`${report.id}.json`, json(StatementReport, report))
      .set(`${report.id}.html`, statementPage(report, certificates));
    for (const saved of report.checks.flatMap((check) =>
      check.measurements.map((one) => savedCase(check, one)),
    )) {
      if (saved) files.set(saved.name, saved.content);
    }
  }
  if (coverage) files.set('coverage.json', json(Coverage, coverage));
  if (certificates) files.set('certificates.json', json(CertificateComparison, certificates));
  files.set('junit.xml', junitXml(run)).set('summary.md', markdownSummary(run));
  // Last, so that where these two are, all the rest is.
  files
    .set('index.html', indexPage(run, coverage, faults, claims))
    .set('summary.json', json(Summary, summary));

  clearFolder(directory, VERIFY_FILES);
  for (const [name, content] of files) writeAtomically(join(directory, name), content);
  return join(directory, 'index.html');
}

/** Called before any fault is planted. A report of `verify` in the same folder stays as it is. */
export function beginFaultReport(directory: string): void {
  clearFolder(directory, FAULT_FILES);
}

/** Returns the path of the page to open. */
export async function writeFaultReport(directory: string, matrix: FaultMatrix): Promise<string> {
  const { faultPage } = await import('./views/pages.js');
  const files = { 'faults.json': json(FaultMatrix, matrix), 'faults.html': faultPage(matrix) };
  clearFolder(directory, FAULT_FILES);
  for (const [name, content] of Object.entries(files)) writeAtomically(join(directory, name), content);
  return join(directory, 'faults.html');
}

/** Called before any formula is changed. */
export function beginClaimReport(directory: string): void {
  clearFolder(directory, CLAIM_FILES);
}

/** Returns the path of the page to open. */
export async function writeClaimReport(directory: string, matrix: ClaimMatrix): Promise<string> {
  const { claimPage } = await import('./views/pages.js');
  const files = { 'claims.json': json(ClaimMatrix, matrix), 'claims.html': claimPage(matrix) };
  clearFolder(directory, CLAIM_FILES);
  for (const [name, content] of Object.entries(files)) writeAtomically(join(directory, name), content);
  return join(directory, 'claims.html');
}

function json<Schema extends TSchema>(schema: Schema, value: Static<Schema>): string {
  const refuse = (violation: string): Error => new Error(`A report does not match its schema: ${violation}`);
  return `${JSON.stringify(conforming(schema, value, refuse), null, 1)}\n`;
}
