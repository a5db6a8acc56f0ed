// What went wrong comes first: in short on the overview, in full on a statement's page.
import type { CheckResult, MeasurementResult, Summary } from '../../../spec/schemas/report.js';
import { asSentence } from '../../format.js';
import { counterexampleText, savedRequest } from '../counterexample.js';
import { dataAddress } from '../figure/figure.js';
import { type Content, html, joined, type Markup } from '../page/html.js';
import { notation } from '../page/notation.js';
import { command, facts } from '../page/table.js';
import { verdictBadge } from '../page/verdict.js';
import { accountOf, byExplanation, having } from '../results.js';
import { link } from './badges.js';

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
  const items = byExplanation(having(verdict, checks)).map(([, [check, ...others]]) => {
    const { explanation, causes } = accountOf(check);
    const [first, ...rest] = explanationLines(check, explanation);
    return html`<li>
      ${link(anchorOf(check), notation(check.title))}
      <code>${check.id}</code>${others.length > 0 && ` and ${others.length} more`}
      <br />${first}${rest.length > 0 && ' …'}
      ${causes.slice(0, 1).map((cause) => notation(asSentence(cause)))}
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
  const { explanation, causes, examples } = accountOf(check);
  const titles = [check, ...others].map(({ id, title }) => link(id, notation(title)));
  return html`<section class="problem ${check.verdict}" id="${anchorOf(check)}">
    <h2>${verdictBadge(check.verdict)} ${joined(titles, '; ')}</h2>
    <p class="message">${joined(explanationLines(check, explanation), '\n')}</p>
    ${causes.map((cause) => html`<p><b>Likely cause.</b> ${notation(asSentence(cause))}</p>`)}
    ${examples.map((miss) => counterexampleOf(check, miss, examples.length > 1))}
    ${facts({ Repeat: command(check.command) })}
  </section>`;
}

/** A line about one of our quantities is set as mathematics. Any other may be a solver's output, and stays as it is. */
function explanationLines({ measurements }: CheckResult, explanation: string): Content[] {
  return explanation
    .split('\n')
    .map((line) => (measurements.some(({ quantity }) => line.startsWith(quantity)) ? notation(line) : line));
}

function counterexampleOf(check: CheckResult, miss: MeasurementResult, isOneOfSeveral: boolean): Markup {
  const request = savedRequest(check, miss);
  const download =
    request &&
    html`<a download="${request.name}" href="${dataAddress('application/json', request.content)}"
      >${request.name}</a
    >`;
  const title = check.verdict === 'fail' ? 'Smallest counterexample' : 'Where it stopped';
  return html`<h3>${title}${isOneOfSeveral && [' for ', notation(miss.quantity)]}</h3>
    <pre>${counterexampleText(miss.counterexample, 2000)}</pre>
    ${download && html`<p>Pipe ${download} into the solver to see it.</p>`}`;
}
