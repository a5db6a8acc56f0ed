import type { Paper, Run } from '#harness';
import { type Content, html, joined, type Markup } from '#pages';
import type { CheckResult, StatementReport } from '#spec/schemas/report';
import { manuscriptLines } from '../amended.js';
import { conclusionOf, tally } from '../conclusion.js';
import { checksIn, having, kindsOf, paperAndOwn } from '../results.js';
import { groundsOf, speaksOfThePaper } from '../standings.js';
import { MEANINGS, OWN_SECTION } from '../vocabulary.js';
import { columnHeads, headline, kindBadge, kindBadges, link, listSection } from './badges.js';
import { weightyFindings } from './findings.js';
import { dependencyGraph } from './graph.js';
import { problemList, regressionList } from './problems.js';
import { standingBadge } from './verdict.js';
import { words } from './words.js';

const ABOUT_PROOFS = html`<p class="quiet note">
  “True” means that nothing that was tried contradicts the statement. An exact check proves an identity that a
  statement uses, which may be less than the statement. Each page says what was not checked.
</p>`;

const ABOUT_THE_LETTER = html`A draft of a referee's letter was written beside this report, as
  <code>letter.md</code> and <code>letter.tex</code>.`;

/** The verdict in words, and what went wrong. Every first page opens with this. */
export function opening(run: Run): Markup {
  const conclusion = conclusionOf(run);
  const checks = checksIn(run.statements);
  const { manuscript } = run.summary;
  // A tick would say that the paper is right, and passed checks do not say that of a statement that needs more.
  const hasReservations = run.statements.some(({ standing = 'as-printed' }) => standing !== 'as-printed');
  const isTickless = conclusion.verdict === 'pass' && hasReservations;
  return html`${isTickless ? html`<h1>${conclusion.headline}</h1>` : headline(conclusion.verdict, conclusion.headline)}
    <p class="lede">${conclusion.sentences.join(' ')}</p>
    ${manuscript && html`<aside>${listSection('What has changed in the manuscript', manuscriptLines(manuscript))}</aside>`}
    ${run.displays && html`<p>The <a href="manuscript.html">annotated manuscript</a> has each display with its verdict.</p>`}
    ${problemList('fail', 'What failed', checks)}
    ${problemList('inconclusive', 'What gave no answer', checks)} ${regressionList(run.summary)}`;
}

/** The first page. `assurances` are sentences about the other evidence for the verdict, such as the planted faults. */
export function overview(run: Run, paper: Paper, assurances: readonly Content[]): Markup {
  const [ofPaper, own] = paperAndOwn(run.statements);
  const checks = checksIn(ofPaper);
  return html`<p class="kicker"><cite>${paper.title}</cite>, by ${paper.authors}</p>
    ${opening(run)} ${speaksOfThePaper(run) && html`<p>${ABOUT_THE_LETTER}</p>`}
    ${weightyFindings(run.summary.findings)}${evidence(checks, assurances)}
    ${ofPaper.length > 0 && [html`<h2>Statements</h2>`, statementTable(ofPaper)]}
    ${kindsOf(checks).some(([kind]) => kind === 'exact') && ABOUT_PROOFS} ${dependencyGraph(ofPaper)}
    ${own.length > 0 && ownSection(own)}`;
}

function ownSection(statements: readonly StatementReport[]): Markup {
  return html`<h2>${OWN_SECTION}</h2>
    <p>
      ${tally(checksIn(statements), ' of wavecheck itself')}. They test its solver, its readers of files and
      its commands, and say nothing about the paper.
    </p>
    ${statementTable(statements)}`;
}

function statementTable(statements: readonly StatementReport[]): Markup {
  return html`<table class="statements">
    ${columnHeads(statements[0].standing ? 'Standing' : 'Verdict', 'In the paper', 'Statement', 'Checks, by kind')}
    <tbody>
      ${statements.map(statementRow)}
    </tbody>
  </table>`;
}

function evidence(checks: readonly CheckResult[], assurances: readonly Content[]): Content {
  const items = kindsOf(checks).map(([kind, count]) => {
    const passed = having('pass', checks).filter((check) => check.kind === kind).length;
    return html`<li>
      <b>${passed < count && `${passed} of `}${count}</b> ${kindBadge(kind)}<small>${MEANINGS[kind]}</small>
    </li>`;
  });
  return (
    items.length > 0 &&
    html`<section class="answer">
      <h2>On what evidence: the checks of the paper</h2>
      <ul class="kinds" aria-label="Checks of the paper that passed, by kind">
        ${items}
      </ul>
      <p>${joined(assurances, ' ')}</p>
    </section>`
  );
}

function statementRow(report: StatementReport, j: number, all: readonly StatementReport[]): Markup {
  const { id, place, title, verdict, explanation, checks, skipped } = report;
  const inapplicable = having('not-applicable', checks).length;
  const counts = [
    inapplicable > 0 && `${inapplicable} not applicable`,
    skipped.length > 0 && `${skipped.length} not run`,
  ];
  const lastExplanation = all.slice(0, j).findLast((other) => other.explanation)?.explanation;
  const reason = explanation && (explanation === lastExplanation ? 'for the same reason' : explanation);
  const remark = reason ?? counts.filter(Boolean).join(', ');
  return html`<tr class="${verdict}">
    <td>${standingBadge(report)}</td>
    <td>${place}</td>
    <th scope="row">
      ${link(id, title)}${groundsOf(report).map((ground) => html`<small>${words(ground)}</small>`)}
    </th>
    <td>${verdict !== 'not-applicable' && kindBadges(checks)} ${remark && html`<small>${remark}</small>`}</td>
  </tr>`;
}
