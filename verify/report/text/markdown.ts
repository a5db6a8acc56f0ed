import { greatest } from '#arrays';
import { type Run, weightOf } from '#harness';
import type { CheckResult, StatementReport, Summary } from '#spec/schemas/report';
import { counted, printable } from '#text/format';
import { manuscriptLines } from '../amended.js';
import { findingTally } from '../finding-tally.js';
import { claimsText } from '../claims.js';
import { conclusionOf } from '../conclusion.js';
import { COMMENT_MARKER } from '../folder.js';
import { checksIn, kindsOf, paperAndOwn, problemsAmong } from '../results.js';
import { groundsOf, signOf } from '../standings.js';
import { OWN_SECTION, VERDICTS } from '../vocabulary.js';
import { failureText } from './failure.js';

/** A comment on a pull request may have 65536 characters. */
const MOST_PROBLEMS = 12;
const LONGEST_BLOCK = 3000;

/** The run as a comment on a pull request. */
export function markdownSummary(run: Run): string {
  const { summary, statements } = run;
  const { verdict, headline, sentences } = conclusionOf(run);
  const { version, commit, node, backend, seed, profile, command } = summary.provenance;
  const [ofPaper, own] = paperAndOwn(statements);
  const findings = summary.findings.map(
    (finding) =>
      `- ${finding.number}\\. ${inline(`${finding.title} (${weightOf(finding)}; ${finding.place})${finding.changed ? `. ${finding.changed}` : ''}`)}`,
  );
  const revisions = summary.manuscript ? manuscriptLines(summary.manuscript) : [];
  const paragraphs = [
    COMMENT_MARKER,
    `## ${VERDICTS[verdict].sign} wavecheck: ${inline(headline)}`,
    inline(sentences.join(' ')),
    revisions.length > 0 && block(revisions.join('\n')),
    ...problems(checksIn(statements)),
    ...regressions(summary),
    summary.claims?.length && block(claimsText(summary.claims)),
    ofPaper.length > 0 && table(ofPaper),
    findings.length > 0 &&
      `<details><summary>${counted(findings.length, 'finding')} about the paper: ${findingTally(summary.findings)}</summary>\n\n${findings.join('\n')}\n\n</details>`,
    own.length > 0 && `### ${OWN_SECTION}\n\n${table(own)}`,
    inline(
      `wavecheck ${version}${commit ? ` at ${commit}` : ''}, Node ${node}, back end ${backend}, seed ${seed}, profile ${profile}. To repeat:`,
    ),
    block(command),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function table(statements: readonly StatementReport[]): string {
  const head = [
    `| ${statements[0].standing ? 'Standing' : 'Verdict'} | Statement | Title | Evidence |`,
    '| --- | --- | --- | --- |',
  ];
  return [...head, ...statements.map(row)].join('\n');
}

function row(report: StatementReport): string {
  const { verdict, id, title, checks } = report;
  const { sign, word } = signOf(report);
  const evidence = kindsOf(checks).map(([kind, count]) => `${count} ${kind}`);
  return `| ${sign} ${verdict === 'fail' ? `**${word}**` : word} | \`${id}\` | ${[title, ...groundsOf(report)].map(inline).join('<br>')} | ${evidence.join(', ')} |`;
}

function problems(checks: readonly CheckResult[]): string[] {
  const groups = problemsAmong(checks);
  const shown = groups
    .slice(0, MOST_PROBLEMS)
    .flatMap(([check, ...others]) => [
      `**${check.verdict === 'fail' ? 'Failed' : 'No answer'}:** \`${check.id}\`${others.length > 0 ? ` and ${others.length} more` : `, ${inline(check.title)}`}`,
      block(failureText(check)),
    ]);
  return groups.length > MOST_PROBLEMS
    ? [...shown, `The report explains ${groups.length - MOST_PROBLEMS} more.`]
    : shown;
}

function regressions({ baseline }: Summary): string[] {
  if (!baseline?.regressions.length) return [];
  const lines = baseline.regressions.map(({ where, change }) => `${where}: ${change}`);
  return [`**Regressed** against ${inline(baseline.file)}`, block(lines.join('\n'))];
}

/** One line with no markup in it. A space of no width keeps addresses, @names and #numbers from becoming links. */
export function inline(text: string): string {
  return printable(text)
    .slice(0, LONGEST_BLOCK)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@|(?<!&)#|:(?=\S)|www(?=\.)/gi, '$&&#8203;');
}

/** Fenced by more backticks than the text has in a row. */
function block(text: string): string {
  const whole = printable(text);
  const shown = whole.length > LONGEST_BLOCK ? `${whole.slice(0, LONGEST_BLOCK)} …` : whole;
  const fence = '`'.repeat(1 + greatest([2, ...(shown.match(/`+/g) ?? []).map((run) => run.length)]));
  return `${fence}text\n${shown}\n${fence}`;
}
