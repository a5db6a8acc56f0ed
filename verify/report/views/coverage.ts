import { type Content, formula, html, type Markup, prose } from '#pages';
import { isEquationNumber } from '#spec/formula';
import type { Coverage, Equation } from '#spec/schemas/coverage';
import type { Finding } from '#spec/schemas/report';
import { grouped, having } from '../results.js';
import { link, verdictSign } from './badges.js';
import { equationAnchor } from './equation-links.js';
import { findingList } from './findings.js';
import { words } from './words.js';

/** An equation is confirmed when some check of it passed, and none failed or gave no answer. */
function isConfirmed({ checks }: Equation): boolean {
  return (
    having('pass', checks).length > 0 &&
    having('fail', checks).length + having('inconclusive', checks).length === 0
  );
}

export function coverageSentence({ equations }: Coverage): string {
  return `${equations.filter(isConfirmed).length} of the paper’s ${equations.length} equations`;
}

/** The index of the paper's equations. `titles` are those of the statements in this run. */
export function coverageView(
  coverage: Coverage,
  titles: ReadonlyMap<string, string>,
  findings: readonly Finding[],
): Markup {
  const { equations } = coverage;
  const uncovered = equations.filter(({ checks }) => checks.length === 0).length;
  const open = equations.filter((equation) => !isConfirmed(equation)).length - uncovered;
  const numbers = equations.map(({ place }) => place).filter(isEquationNumber);
  const sections = grouped(equations, ({ statement }) => statement).map(
    ([statement, own]) =>
      html`<h2>${titles.has(statement) ? link(statement, titles.get(statement)) : statement}</h2>
        <ul class="equations">
          ${own.map((equation) => entry(equation, findings))}
        </ul>`,
  );
  return html`<h1>The paper’s equations</h1>
    <p class="lede">
      ${coverageSentence(coverage)} were put to checks that passed in this run.
      ${open > 0 && `For ${open} more, a check failed, gave no answer, did not apply or was not run.`}
      ${uncovered > 0 && `For ${uncovered} there is no check, and the entry says why.`} A line without a mark
      is the paper’s own, in our notation. The ${numbers.length} that have a number can be looked up here.
    </p>
    <p class="numbers">${numbers.map((number) => [link(equationAnchor(number), number), ' '])}</p>
    ${sections}`;
}

function entry(
  { place, tex, formulas = [], checks, reason }: Equation,
  findings: readonly Finding[],
): Markup {
  const alterations = [...new Set(formulas.flatMap((one) => one.reason ?? []))].join(' ');
  const cover = ({ id, verdict }: Equation['checks'][number]): Content =>
    verdict
      ? html`<span>${verdictSign(verdict)} ${link(id)}</span> `
      : html`<span class="quiet">${id} (not run)</span> `;
  const anchor = isEquationNumber(place) && equationAnchor(place);
  return html`<li ${anchor && html`id="${anchor}"`}>
    <p class="kicker">${words(place)}</p>
    <div>
      ${formula(tex, true)}
      <p class="covers">
        ${checks.length === 0 && html`<b>No check.</b> `}${checks.map(cover)}${prose(reason ?? '')}
      </p>
      ${alterations && html`<p class="covers"><b>Altered.</b> ${words(alterations)}</p>`}
      ${anchor && findingList(findings.filter((finding) => finding.place.includes(place)))}
    </div>
  </li>`;
}
