import { join } from 'node:path';
import type { Static, TSchema } from '@sinclair/typebox';
import type { Paper, Run } from '#harness';
import { html } from '#pages/html';
import { page } from '#pages/document';
import { writeAtomically } from '#runs/output/atomic';
import { ClaimMatrix } from '#spec/schemas/claims';
import { CertificateComparison } from '#spec/schemas/certificates';
import { Coverage } from '#spec/schemas/coverage';
import { FaultMatrix, StatementReport, Summary } from '#spec/schemas/report';
import type { Statement } from '#spec/statement';
import { conforming } from '#text/json/schema';
import { savedCase } from './counterexample.js';
import { coverageOf } from './coverage.js';
import { clearFolder, matrixFiles, type MatrixName, verifyFiles } from './folder.js';
import { letterOf } from './letter/letter.js';
import { letterMarkdown } from './letter/markdown.js';
import { letterTex } from './letter/tex.js';
import { recordedMatrix } from './recorded-matrix.js';
import { speaksOfThePaper } from './standings.js';
import { junitXml } from './text/junit.js';
import { markdownSummary } from './text/markdown.js';
import type { FurtherEvidence } from './views/pages.js';

/**
 * Removes the last report before any check runs, so that nothing in the folder can be taken for the result of this run.
 * `others` are the statements besides the paper's that a report may hold.
 */
export function beginReport(directory: string, paper: Paper, others: readonly Statement[] = []): void {
  clearFolder(directory, verifyFiles([...paper.statements, ...others]));
  const body = html`<h1>No result</h1>
    <p>
      A run of <code>wavecheck verify</code> began here and has not finished. It is still running, or it was
      stopped.
    </p>`;
  writeAtomically(join(directory, 'index.html'), page({ title: 'No result', writtenBy: 'verify', body }));
}

/** Returns the path of the page to open. */
export async function writeReport(
  directory: string,
  run: Run,
  paper: Paper,
  others: readonly Statement[] = [],
): Promise<string> {
  const { indexPage, statementPage } = await import('./views/pages.js');
  const { summary, statements, certificates } = run;
  const further = furtherEvidence(directory, run, paper);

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
  if (further.coverage) files.set('coverage.json', json(Coverage, further.coverage));
  if (certificates) files.set('certificates.json', json(CertificateComparison, certificates));
  files.set('junit.xml', junitXml(run)).set('summary.md', markdownSummary(run));
  if (speaksOfThePaper(run)) {
    const letter = letterOf(run, paper);
    files.set('letter.md', letterMarkdown(letter)).set('letter.tex', letterTex(letter));
  }
  if (run.displays) {
    const { manuscriptPage } = await import('./views/manuscript.js');
    files.set('manuscript.html', manuscriptPage(run, paper));
  }
  // These two are written last, so a folder that has them has the whole report.
  files.set('index.html', indexPage(run, paper, further)).set('summary.json', json(Summary, summary));

  clearFolder(directory, verifyFiles([...paper.statements, ...others]));
  for (const [name, content] of files) writeAtomically(join(directory, name), content);
  return join(directory, 'index.html');
}

export type Matrix = FaultMatrix | ClaimMatrix;

/** Called before any fault is planted or formula changed. A report of `verify` in the same folder stays as it is. */
export function beginMatrixReport(directory: string, name: MatrixName): void {
  clearFolder(directory, matrixFiles(name));
}

/** Returns the path of the page to open. */
export async function writeMatrixReport(directory: string, matrix: Matrix): Promise<string> {
  const { matrixPage } = await import('./views/pages.js');
  const name = 'faults' in matrix ? 'faults' : 'claims';
  const data = 'faults' in matrix ? json(FaultMatrix, matrix) : json(ClaimMatrix, matrix);
  const shown = matrixPage(matrix);
  clearFolder(directory, matrixFiles(name));
  writeAtomically(join(directory, `${name}.json`), data);
  writeAtomically(join(directory, `${name}.html`), shown);
  return join(directory, `${name}.html`);
}

/** The coverage and the recorded matrices are about the checks of the built-in solver, so an outside one gets none. */
function furtherEvidence(directory: string, run: Run, { coverage, recorded }: Paper): FurtherEvidence {
  const { provenance } = run.summary;
  if (provenance.solver !== undefined) return {};
  return {
    coverage: coverage && coverageOf(run, coverage),
    faults:
      recorded && recordedMatrix(FaultMatrix, provenance, join(directory, 'faults.json'), recorded.faults),
    claims:
      recorded && recordedMatrix(ClaimMatrix, provenance, join(directory, 'claims.json'), recorded.claims),
  };
}

function json<Schema extends TSchema>(schema: Schema, value: Static<Schema>): string {
  const refuse = (violation: string): Error => new Error(`A report does not match its schema: ${violation}`);
  return `${JSON.stringify(conforming(schema, value, refuse), null, 1)}\n`;
}
