import { dirname } from 'node:path';
import { greatest } from '#arrays';
import type { Run } from '#harness';
import type { CheckResult, FaultMatrix, StatementReport, Verdict } from '#spec/schemas/report';
import { counted, indented, printable } from '#text/format';
import { manuscriptLines } from './amended.js';
import { findingTally } from './finding-tally.js';
import { claimsText } from './claims.js';
import { conclusionOf } from './conclusion.js';
import { faultHeadline, wasCaught } from './fault-tally.js';
import { checksIn, grouped, having, isAboutWavecheck, kindsOf, partsOf, problemsAmong } from './results.js';
import { speaksOfThePaper, standingLines, standingSign } from './standings.js';
import { standingOf } from './text/certificate.js';
import { failureText } from './text/failure.js';
import { OWN_SECTION, VERDICTS } from './vocabulary.js';

const COLOURS: Record<Verdict, number> = { pass: 32, fail: 31, inconclusive: 33, 'not-applicable': 2 };

/** These lines go to stdout, or to stderr under --json, so both have to be terminals. */
function painted(verdict: Verdict, text: string): string {
  const { stdout, stderr, env } = process;
  const inColour = stdout.isTTY && stderr.isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
  return inColour ? `\x1b[${COLOURS[verdict]}m${text}\x1b[0m` : text;
}

function oneLine(text: string): string {
  return printable(text).replace(/\s*\n\s*/g, ' ');
}

function heading(verdict: Verdict, text: string): string {
  return painted(verdict, `${VERDICTS[verdict].sign} ${oneLine(text)}`);
}

/** The first statement about wavecheck itself gets a heading above its line. */
export function statementLine(report: StatementReport, previous?: StatementReport): string {
  const { verdict, id, title, checks, explanation = '', skipped } = report;
  const opensSection = isAboutWavecheck(report) && !(previous && isAboutWavecheck(previous));
  const evidence = kindsOf(checks).map(([kind, count]) => `${count} ${kind}`);
  const remark = {
    pass: evidence.join(', '),
    fail: `${having('fail', checks).length} of ${counted(checks.length, 'check')} failed`,
    inconclusive: `${having('inconclusive', checks).length} of ${counted(checks.length, 'check')} gave no answer`,
    'not-applicable': oneLine(explanation),
  }[verdict];
  const leftOut = skipped.length > 0 ? `; ${skipped.length} not run` : '';
  // Where the checks settle a statement, its standing says more than their verdict.
  const standing = verdict === 'pass' && !report.unsettled ? standingSign(report) : undefined;
  const { tone, sign, word } = standing ?? { tone: verdict, sign: VERDICTS[verdict].sign, word: verdict };
  const label = painted(tone, `${sign} ${id.padEnd(15)}  ${word}`);
  return `${opensSection ? `\n${OWN_SECTION}:\n` : ''}${label}  ${title} ${painted('not-applicable', `(${standing ? 'pass: ' : ''}${remark}${leftOut})`)}`;
}

/** Failures in full, then the conclusion, then where the report is. */
export function closingText(run: Run, page?: string): string {
  const { baseline, findings, manuscript, claims = [] } = run.summary;
  const explained = ([check, ...others]: CheckResult[]): string =>
    [
      heading(check.verdict, `${check.id}: ${check.title}`),
      indented(printable(failureText(check, page === undefined ? null : dirname(page))), 4),
      ...(others.length > 0 ? [`    The same for ${others.map(({ id }) => id).join(', ')}.`] : []),
    ].join('\n');
  const regressions =
    baseline?.regressions.map(({ where, change }) => indented(printable(`${where}: ${change}`), 4)) ?? [];
  const { verdict, headline, sentences } = conclusionOf(run);
  const closing = [
    heading(verdict, `${headline}.`),
    ...sentences.map((sentence) => `  ${oneLine(sentence)}`),
    ...(page !== undefined && speaksOfThePaper(run)
      ? ["  A draft of a referee's letter is beside the report, as letter.md and letter.tex."]
      : []),
    ...(page !== undefined && manuscript
      ? ['  The annotated manuscript is there too, as manuscript.html.']
      : []),
    ...(run.certificates ? [`  Coq was not run: ${standingOf(run.certificates)}.`] : []),
    ...(findings.length > 0
      ? [`  The report's findings about the paper's text: ${findingTally(findings)}.`]
      : []),
  ];
  const paragraphs = [
    ...problemsAmong(checksIn(run.statements)).map(explained),
    ...(regressions.length > 0
      ? [
          [
            heading('fail', `Regressed against ${baseline?.file}`),
            ...regressions,
            `    Repeat: ${oneLine(run.summary.provenance.command)}`,
          ].join('\n'),
        ]
      : []),
    ...(claims.length > 0 ? [claimsText(claims)] : []),
    manuscript && manuscriptLines(manuscript).map(oneLine).join('\n'),
    standingLines(run.statements).map(printable).join('\n'),
    closing.join('\n'),
    ...(page === undefined ? [] : [`Report: ${oneLine(page)}`]),
  ];
  return `\n${paragraphs.filter(Boolean).join('\n\n')}`;
}

/** Each fault with the checks that caught it. Those that none caught come last, next to the conclusion. */
export function faultMatrixText(matrix: FaultMatrix): string {
  const entries = matrix.faults
    .toSorted((one, other) => Number(wasCaught(other)) - Number(wasCaught(one)))
    .map((fault) => {
      const { name, description, caughtBy, inconclusive } = fault;
      const groups = grouped(caughtBy, (id) => partsOf(id).statement);
      const width = greatest(groups.map(([statement]) => statement.length));
      const lines = groups.map(
        ([statement, ids]) => `${statement.padEnd(width)}  ${ids.map((id) => partsOf(id).name).join(', ')}`,
      );
      if (inconclusive.length > 0) lines.push(`(no answer from ${counted(inconclusive.length, 'check')})`);
      const outcome = wasCaught(fault) ? `caught by ${counted(caughtBy.length, 'check')}` : 'NOT CAUGHT';
      const title = `${heading(wasCaught(fault) ? 'pass' : 'fail', `${name}: ${outcome}.`)} ${oneLine(description)}`;
      return [title, ...lines.map((line) => `    ${oneLine(line)}`)].join('\n');
    });
  const { verdict, headline } = faultHeadline(matrix);
  return [...entries, '', heading(verdict, `${headline}.`)].join('\n');
}
