// What went wrong comes first: in short on the overview, in full on a statement's page.
import { command, type Content, dataAddress, facts, html, joined, type Markup } from '#pages';
import type { CheckResult, MeasurementResult, Summary } from '#spec/schemas/report';
import { asSentence, counted } from '#text/format';
import { type AccountLine, accountOf } from '../account.js';
import { counterexampleText, savedCase } from '../counterexample.js';
import { byExplanation, having, mostBasicFirst } from '../results.js';
import { link } from './badges.js';
import { verdictBadge } from './verdict.js';
import { words } from './words.js';

const MOST_SHOWN = 4;

/** Where the box of `problemBox` stands. */
function anchorOf({ id }: CheckResult): string {
  return `${id}/problem`;
}

export function problemList(
  verdict: 'fail' | 'inconclusive',
  title: string,
  checks: readonly CheckResult[],
): Content {
  const items = byExplanation(mostBasicFirst(having(verdict, checks))).map(([, [check, ...others]]) => {
    const [first, ...rest] = accountOf(check).lines;
    return html`<li>
      ${link(anchorOf(check), words(check.title))}
      <code>${check.id}</code>${others.length > 0 && ` and ${others.length} more`} <br />${lineText(first)}
      ${first.cause && words(asSentence(first.cause))}
      ${rest.length > 0 && html`<small>(and ${counted(rest.length, 'more line')})</small>`}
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

export function regressionList({ baseline }: Summary): Content {
  if (!baseline?.regressions.length) return false;
  return html`<section class="problem fail">
    <h2>What regressed against <code>${baseline.file}</code></h2>
    <ul>
      ${baseline.regressions.map(({ where, change }) => html`<li><code>${where}</code> ${change}</li>`)}
    </ul>
  </section>`;
}

/** Why some checks, which share one explanation, did not pass. */
export function problemBox([check, ...others]: readonly CheckResult[]): Markup {
  const { lines, examples } = accountOf(check);
  const titles = [check, ...others].map(({ id, title }) => link(id, words(title)));
  return html`<section class="problem ${check.verdict}" id="${anchorOf(check)}">
    <h2>${verdictBadge(check.verdict)} ${joined(titles, '; ')}</h2>
    ${lines.map((line) => [
      html`<p class="message">${lineText(line)}</p>`,
      line.cause && html`<p class="cause"><b>Likely cause.</b> ${words(asSentence(line.cause))}</p>`,
    ])}
    ${examples.map((miss) => counterexampleOf(check, miss, examples.length > 1))}
    ${facts({ Repeat: command(check.command) })}
  </section>`;
}

function lineText({ text, miss }: AccountLine): Content {
  return miss ? words(text) : text;
}

function counterexampleOf(check: CheckResult, miss: MeasurementResult, isOneOfSeveral: boolean): Markup {
  const saved = savedCase(check, miss);
  const download =
    saved &&
    html`<a download="${saved.name}" href="${dataAddress('application/json', saved.content)}"
      >${saved.name}</a
    >`;
  const title =
    check.verdict === 'fail'
      ? saved?.format === 'problem'
        ? 'Counterexample'
        : 'Smallest counterexample'
      : 'Where it stopped';
  return html`<h3>${title}${isOneOfSeveral && [' for ', words(miss.quantity)]}</h3>
    <pre>${counterexampleText(miss.counterexample, 2000)}</pre>
    ${saved?.format === 'request' && html`<p>Pipe ${download} into the solver to see it.</p>`}
    ${saved?.format === 'problem' && html`<p>As a problem file: ${download}</p>`}`;
}
