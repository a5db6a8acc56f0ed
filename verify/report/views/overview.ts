import type { CheckResult, Finding, StatementReport, Summary } from '../../../spec/schemas/report.js';
import { counted } from '../../format.js';
import type { Run } from '../../runner/assemble.js';
import { conclusionOf } from '../conclusion.js';
import { type Content, html, type Markup } from '../page/html.js';
import { notation } from '../page/notation.js';
import { verdictBadge } from '../page/verdict.js';
import { byExplanation, having, kindsOf } from '../results.js';
import { MEANINGS, PAPER } from '../vocabulary.js';
import { headline, kindBadge, kindBadges, link } from './badges.js';
import { findingAnchor } from './findings.js';
import { dependencyGraph } from './graph.js';

/** The first screen, then the statements and their graph. `assurances` say what else stands behind the verdict. */
export function overview(run: Run, assurances: readonly Content[]): Markup {
  const { summary, statements } = run;
  const conclusion = conclusionOf(run);
  const checks = statements.flatMap((statement) => statement.checks);
  return html`<p class="kicker"><cite>${PAPER.title}</cite>, by ${PAPER.authors}</p>
    ${headline(conclusion.verdict, conclusion.headline)}
    <p class="lede">${conclusion.sentences.join(' ')}</p>
    ${problems('fail', 'What failed', checks)} ${problems('inconclusive', 'What gave no answer', checks)}
    ${regressions(summary)}
    <div class="columns">${evidence(checks, assurances)}${findingList(summary.findings)}</div>
    <h2>Statements</h2>
    <table class="statements">
      <thead>
        <tr>
          <th scope="col">Verdict</th>
          <th scope="col">In the paper</th>
          <th scope="col">Statement</th>
          <th scope="col">Checks, by kind of evidence</th>
        </tr>
      </thead>
      <tbody>
        ${statements.map(statementRow)}
      </tbody>
    </table>
    ${dependencyGraph(summary)}`;
}

const MOST_SHOWN = 5;

function problems(verdict: 'fail' | 'inconclusive', title: string, checks: readonly CheckResult[]): Content {
  const items = byExplanation(having(verdict, checks)).map(([explanation, [check, ...others]]) => {
    const [first, ...rest] = explanation.split('\n');
    return html`<li>
      ${link(check.id, notation(check.title))}
      <code>${check.id}</code>${others.length > 0 && ` and ${others.length} more`}
      <br />${verdict === 'fail' ? notation(first) : first}${rest.length > 0 && ' …'}
    </li>`;
  });
  const more = items.slice(MOST_SHOWN);
  return (
    items.length > 0 &&
    html`<section class="problem ${verdict}">
      <h2>${title}</h2>
      <ul>
        ${items.slice(0, MOST_SHOWN)}
      </ul>
      ${
        more.length > 0 &&
        html`<details>
          <summary>${more.length} more</summary>
          <ul>
            ${more}
          </ul>
        </details>`
      }
    </section>`
  );
}

function regressions({ baseline }: Summary): Content {
  if (!baseline?.regressions.length) return false;
  return html`<section class="problem fail">
    <h2>What regressed against <code>${baseline.file}</code></h2>
    <ul>
      ${baseline.regressions.map(({ where, change }) => html`<li><code>${where}</code> ${change}</li>`)}
    </ul>
  </section>`;
}

function evidence(checks: readonly CheckResult[], assurances: readonly Content[]): Content {
  const rows = kindsOf(checks).map(([kind, count]) => {
    const passed = having('pass', checks).filter((check) => check.kind === kind).length;
    return html`<tr>
      <td class="number">${passed < count && `${passed} of `}${count}</td>
      <th scope="row">${kindBadge(kind)}</th>
      <td>${MEANINGS[kind]}</td>
    </tr>`;
  });
  return (
    rows.length > 0 &&
    html`<section>
      <h2>On what evidence</h2>
      <table class="kinds" aria-label="Checks that passed, by kind">
        <tbody>
          ${rows}
        </tbody>
      </table>
      <p>${assurances.map((assurance) => [assurance, ' '])}</p>
    </section>`
  );
}

function findingList(findings: readonly Finding[]): Content {
  const items = findings.map(
    (finding) =>
      html`<li value="${finding.number}">${link(findingAnchor(finding), notation(finding.title))}</li>`,
  );
  return (
    items.length > 0 &&
    html`<section>
      <h2>What we found</h2>
      <p>
        ${counted(items.length, 'place')} where the text is wrong, silent or easy to misread. The checks test
        the corrected statement.
      </p>
      <ol>
        ${items}
      </ol>
    </section>`
  );
}

function statementRow({ id, place, title, verdict, explanation, checks, skipped }: StatementReport): Markup {
  const inapplicable = having('not-applicable', checks).length;
  const remarks = [
    inapplicable > 0 && `${inapplicable} not applicable`,
    skipped.length > 0 && `${skipped.length} not run`,
  ];
  const remark = explanation ?? remarks.filter(Boolean).join(', ');
  return html`<tr class="${verdict}">
    <td>${verdictBadge(verdict)}</td>
    <td>${place}</td>
    <th scope="row">${link(id, title)}</th>
    <td>${verdict !== 'not-applicable' && kindBadges(checks)} ${remark && html`<small>${remark}</small>`}</td>
  </tr>`;
}
