import { command, type Content, facts, html, joined, type Markup, prose } from '#pages';
import type { CertificateComparison } from '#spec/schemas/certificates';
import type { CheckResult, Finding, StatementReport } from '#spec/schemas/report';
import { asSentence, counted } from '#text/format';
import { scopeOf, tally } from '../conclusion.js';
import { byExplanation, having, problemsAmong } from '../results.js';
import { groundsOf } from '../standings.js';
import { kindBadge, link, listSection, verdictSign } from './badges.js';
import { certificateMark, certificateSection } from './certificates.js';
import { checkSection } from './check.js';
import { findingBody, findingList } from './findings.js';
import { problemBox } from './problems.js';
import { standingBadge, verdictBadge } from './verdict.js';
import { words } from './words.js';

/** Why a statement can pass its checks and still not be true as printed. */
const AFTER_A_PASS: Readonly<Record<string, string>> = {
  'after-correction': 'That is a pass for the corrected statement, and not for the printed one.',
  'in-doubt': 'That does not settle the statement.',
};

/** A statement's page. `home` is the file that holds the whole report, or '' inside that file. */
export function statementView(
  report: StatementReport,
  home: string,
  certificates?: CertificateComparison,
): Markup {
  const { id, place, title, explanation, checks, skipped, findings, provenance } = report;
  const applied = [...having('fail', checks), ...having('inconclusive', checks), ...having('pass', checks)];
  const leftOut = skipped.map((name) => html`<code>${name}</code> was left out of this run.`);
  const anchor = (finding: Finding): string => `${id}-finding-${finding.number}`;
  return html`<p class="kicker">${place} · <code>${id}</code></p>
    <h1>${title}</h1>
    <p class="lede">
      ${standingBadge(report)} ${words(groundsOf(report).join(' '))} ${explanation && asSentence(explanation)}
    </p>
    <p>
      ${tally(checks)}${skipped.length > 0 && `; ${skipped.length} more left out of this run`}.
      ${report.verdict === 'pass' && report.standing && AFTER_A_PASS[report.standing]} ${scopeOf(provenance)}
    </p>
    ${problemsAmong(checks).map(problemBox)}
    ${
      findings.length > 0 &&
      html`<section class="answer">
        <h2>Findings that bear on it</h2>
        ${findingList(findings, anchor)}
      </section>`
    }
    ${claimBox(report, home)} ${certificates && certificateMark(certificates, id)}
    <h2>Checks</h2>
    ${
      applied.length > 1 &&
      html`<ul class="contents">
        ${applied.map(contentsEntry)}
      </ul>`
    }
    ${applied.map(checkSection)} ${inapplicable(having('not-applicable', checks))}
    ${certificates && certificateSection(certificates, id, home)}
    ${listSection('What was not checked', [...report.notChecked.map(prose), ...leftOut])}
    ${findings.length > 0 && html`<h2>Findings</h2>`}
    ${findings.map((finding) => html`<section id="${anchor(finding)}">${findingBody(finding, home)}</section>`)}
    <h2>To repeat this page</h2>
    ${facts({ Command: command(report.command), Seed: provenance.seed, Files: html`<code>${id}.html</code>, <code>${id}.json</code>` })}`;
}

function claimBox({ claim, hypotheses, dependsOn }: StatementReport, home: string): Markup {
  const assumed = hypotheses.map(({ text, holds }) => {
    const status = holds
      ? verdictBadge('pass', 'met in this run')
      : verdictBadge('inconclusive', 'not met in this run', '✗');
    return html`<li>${prose(text)} ${holds !== undefined && status}</li>`;
  });
  return html`<section class="claim">
    <h2>What is claimed</h2>
    <p>${prose(claim)}</p>
    ${
      assumed.length > 0 &&
      html`<h2>What is assumed</h2>
        <ul>
          ${assumed}
        </ul>`
    }
    ${
      dependsOn.length > 0 &&
      html`<p class="quiet">
        Rests on
        ${joined(
          dependsOn.map((id) => link(id, id, home)),
          ', ',
        )}.
      </p>`
    }
  </section>`;
}

function contentsEntry({ id, title, kind, verdict }: CheckResult): Markup {
  return html`<li>${verdictSign(verdict)} ${link(id, words(title))} ${kindBadge(kind)}</li>`;
}

function inapplicable(checks: readonly CheckResult[]): Content {
  if (checks.length === 0) return false;
  const groups = byExplanation(checks).map(
    ([explanation, alike]) =>
      html`<p class="message">${asSentence(explanation)}</p>
        <ul>
          ${alike.map(({ id, title }) => html`<li id="${id}">${words(title)} <code>${id}</code></li>`)}
        </ul>`,
  );
  return html`<details class="quiet">
    <summary>${counted(checks.length, 'check does', 'checks do')} not apply</summary>
    ${groups}
  </details>`;
}
