import type { Paper, Run } from '#harness';
import { type Content, html, type Markup, moment, page, provenanceBlock } from '#pages';
import type { ClaimMatrix } from '#spec/schemas/claims';
import type { CertificateComparison } from '#spec/schemas/certificates';
import type { Coverage } from '#spec/schemas/coverage';
import type { FaultMatrix, StatementReport, Summary } from '#spec/schemas/report';
import { counted, typesetNumber } from '#text/format';
import { claimHeadline, mutantsWith } from '../claim-tally.js';
import { conclusionOf } from '../conclusion.js';
import { faultHeadline, wasCaught } from '../fault-tally.js';
import type { Recorded } from '../recorded-matrix.js';
import { checksIn } from '../results.js';
import { signOf } from '../standings.js';
import { standingOf } from '../text/certificate.js';
import { link } from './badges.js';
import { certificatesView } from './certificates.js';
import { claimView } from './claims.js';
import { coverageSentence, coverageView } from './coverage.js';
import { withEquationLinks } from './equation-links.js';
import { faultView } from './faults.js';
import { findingsView } from './findings.js';
import { amendmentsView, formulasView } from './formulas.js';
import { overview } from './overview.js';
import { REPORT_STYLE } from './report-style.js';
import { solverOverview } from './solver-overview.js';
import { statementView } from './statement.js';

/** What a report shows besides the run's own checks. An outside solver has none of it. */
export interface FurtherEvidence {
  readonly coverage?: Coverage;
  readonly faults?: Recorded<FaultMatrix>;
  readonly claims?: Recorded<ClaimMatrix>;
}

/** The whole report as one file. Its pages are articles, of which the style sheet shows the one that the address names. */
export function indexPage(run: Run, paper: Paper, further: FurtherEvidence = {}): string {
  const { coverage, faults, claims } = further;
  const { summary, statements, certificates } = run;
  const titles = new Map(statements.map(({ id, place, title }) => [id, `${place}: ${title}`]));
  const appendices = Object.entries({
    Findings: summary.findings.length > 0 && findingsView(summary.findings),
    Coverage: coverage && coverageView(coverage, titles, summary.findings),
    Formulas:
      summary.provenance.solver === undefined && run.formulas && formulasView(run.formulas, checksOf(run)),
    Coq: certificates && certificatesView(certificates, titles, paper.coq),
    Faults: faults && faultView(faults.matrix, originOf(faults, run)),
    Mutants: claims && claimView(claims.matrix, originOfClaims(claims, run)),
    Provenance: provenanceView(summary),
  }).filter(([, view]) => view);
  const firstPage = (summary.claims ? solverOverview : overview)(run, paper, assurances(run, further));
  const article = (id: string, view: Content): Markup => html`<article id="${id}">${view}</article>`;
  const articles = html`<div id="all">
    ${article('overview', [amendmentsView(run.formulas), firstPage])}
    ${statements.map((report, j) => article(report.id, [statementView(report, '', certificates), neighbours(statements[j - 1], statements[j + 1])]))}
    ${appendices.map(([name, view]) => article(name.toLowerCase(), view))}
  </div>`;
  const body = withEquationLinks(
    articles,
    '',
    (number) => !!coverage?.equations.some(({ place }) => place === number),
  );
  const links = [
    link('overview', 'Overview'),
    appendices.map(([name]) => link(name.toLowerCase(), name === 'Coverage' ? 'Equations' : name)),
    link('all', 'All on one page'),
  ];
  const title = `wavecheck: ${conclusionOf(run).headline}`;
  return page({ title, writtenBy: 'verify', navigation: navigation(links), body, style: REPORT_STYLE });
}

export function statementPage(report: StatementReport, certificates?: CertificateComparison): string {
  const view = statementView(report, 'index.html', certificates);
  // Elsewhere on the page, a number in brackets may be a result. The report on an outside solver has no index.
  const { claim, checks, findings, hypotheses, provenance } = report;
  const cited = JSON.stringify([
    claim,
    hypotheses,
    checks.map((check) => check.claim),
    findings.map(({ place }) => place),
  ]);
  const isListed = (number: string): boolean => provenance.solver === undefined && cited.includes(number);
  return page({
    title: `${report.place}, ${report.title}: ${signOf(report).word}`,
    writtenBy: 'verify',
    navigation: navigation(html`<a href="index.html">The whole report</a>`),
    body: html`${withEquationLinks(view, 'index.html', isListed)}
      <h2>Provenance</h2>
      ${provenanceBlock(report.provenance)}`,
    style: REPORT_STYLE,
  });
}

/** The page that `wavecheck faults` writes. */
export function matrixPage(matrix: FaultMatrix | ClaimMatrix): string {
  const [{ headline }, body] =
    'faults' in matrix
      ? [faultHeadline(matrix), faultView(matrix)]
      : [claimHeadline(matrix), claimView(matrix)];
  const title = `wavecheck: ${headline}`;
  return page({ title, writtenBy: 'faults', navigation: navigation(false), body, style: REPORT_STYLE });
}

function checksOf({ statements }: Run): Set<string> {
  return new Set(checksIn(statements).map(({ id }) => id));
}

function navigation(links: Content): Markup {
  return html`<nav class="masthead" aria-label="Report"><b>wavecheck</b>${links}</nav>`;
}

function neighbours(previous?: StatementReport, next?: StatementReport): Markup {
  return html`<p class="neighbours">
    <span>${previous && link(previous.id, `← ${previous.title}`)}</span
    ><span>${next && link(next.id, `${next.title} →`)}</span>
  </p>`;
}

function assurances(
  { summary, certificates }: Run,
  { coverage, faults, claims }: FurtherEvidence,
): Content[] {
  const { seed, profile, startedAt } = summary.provenance;
  const planted = faults?.matrix.faults;
  return [
    certificates && html`${link('coq', 'In Coq')}: ${standingOf(certificates)}.`,
    coverage && html`Checks that passed cover ${link('coverage', coverageSentence(coverage))}.`,
    planted &&
      html`In a separate run the checks caught
      ${link('faults', `${planted.filter(wasCaught).length} of ${planted.length} planted faults`)}.`,
    claims &&
      html`In another they refuted
      ${link('mutants', `${mutantsWith('refuted', claims.matrix).length} of ${claims.matrix.formulas.flatMap(({ mutants }) => mutants).length} changed formulas`)},
      and the rest are listed there.`,
    html`${link('provenance', 'This run')}: ${profile} profile, seed ${seed}, ${moment(startedAt)}.`,
  ];
}

function recorded({ matrix, origin }: Recorded<FaultMatrix | ClaimMatrix>, command: string): Markup {
  const { version, commit, startedAt } = matrix.provenance;
  const source = origin === 'folder' ? 'found in the same folder as this report' : 'shipped with the package';
  return html`<b>Not from this run.</b> This matrix was recorded on ${moment(startedAt)} by wavecheck
    ${version}${commit && ` at ${commit}`}, and was ${source}. <code>${command}</code> computes it afresh.`;
}

/** The matrix and the run count different checks, so this says how the two counts are related. */
function originOf(faults: Recorded<FaultMatrix>, run: Run): Content {
  const [inMatrix, inRun] = [faults.matrix.checks, [...checksOf(run)]];
  const absent = inRun.filter((id) => !inMatrix.includes(id));
  const shared = inRun.length - absent.length;
  return html`${recorded(faults, 'wavecheck faults')} It has ${counted(inMatrix.length, 'check')}, of which
  ${shared} are among the ${inRun.length} of this run.
  ${shared < inMatrix.length && `The other ${inMatrix.length - shared} are checks of outside solvers, or were left out of this run, or have been retired.`}
  ${absent.length > 0 && `It lacks ${counted(absent.length, 'check')} of this run: ${absent.join(', ')}.`}`;
}

function originOfClaims(claims: Recorded<ClaimMatrix>, { formulas = [] }: Run): Content {
  const changed = claims.matrix.formulas.filter(
    ({ id, text }) => !formulas.some((one) => one.id === id && one.text === text),
  );
  return html`${recorded(claims, 'wavecheck faults --claims')}
  ${changed.length > 0 && `This run has another text for ${changed.map(({ id }) => id).join(', ')}.`}`;
}

function provenanceView({ provenance, seconds, falseAlarmRate, baseline, complete }: Summary): Markup {
  return html`<h1>Provenance</h1>
    ${provenanceBlock(provenance, {
      Extent: complete ? 'all checks' : 'some checks only',
      Baseline: baseline && html`<code>${baseline.file}</code>`,
      'False alarms':
        falseAlarmRate > 0 &&
        `the statistical tests fail a correct solver with a chance of at most ${typesetNumber(falseAlarmRate, 2)} in all`,
      Duration: `${seconds.toFixed(1)} s`,
    })}
    <p>
      This file holds the whole report and needs no other. It was drawn from <code>summary.json</code> and one
      JSON file for each statement, which were written beside it and have every number in full.
    </p>`;
}
