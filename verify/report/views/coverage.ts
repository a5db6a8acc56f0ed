import { type Content, formula, html, type Markup, notation, prose } from '#pages';
import type { Coverage, Equation } from '#spec/schemas/coverage';
import { grouped, having } from '../results.js';
import { link, verdictSign } from './badges.js';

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

export function coverageView(coverage: Coverage, titles: ReadonlyMap<string, string>): Markup {
  const { equations } = coverage;
  const uncovered = equations.filter(({ checks }) => checks.length === 0).length;
  const open = equations.filter((equation) => !isConfirmed(equation)).length - uncovered;
  const sections = grouped(equations, ({ statement }) => statement).map(
    ([statement, own]) =>
      html`<h2>${titles.get(statement) ?? statement}</h2>
        <ul class="equations">
          ${own.map(entry)}
        </ul>`,
  );
  return html`<h1>Coverage of the paper’s equations</h1>
    <p class="lede">
      ${coverageSentence(coverage)} were put to checks that passed in this run.
      ${open > 0 && `For ${open} more, a check failed, gave no answer, did not apply or was not run.`}
      ${uncovered > 0 && `For ${uncovered} there is no check, and the entry says why.`} A line without a mark
      is the paper’s own, in our notation.
    </p>
    ${sections}`;
}

function entry({ place, tex, formulas = [], checks, reason }: Equation): Markup {
  const alterations = [...new Set(formulas.flatMap((one) => one.reason ?? []))].join(' ');
  const cover = ({ id, verdict }: Equation['checks'][number]): Content =>
    verdict
      ? html`<span>${verdictSign(verdict)} ${link(id)}</span> `
      : html`<span class="quiet">${id} (not run)</span> `;
  return html`<li>
    <p class="kicker">${notation(place)}</p>
    <div>
      ${formula(tex, true)}
      <p class="covers">
        ${checks.length === 0 && html`<b>No check.</b> `}${checks.map(cover)}${prose(reason ?? '')}
      </p>
      ${alterations && html`<p class="covers"><b>Altered.</b> ${notation(alterations)}</p>`}
    </div>
  </li>`;
}
