import { type Content, formula, html, type Markup } from '#pages';
import type { CheckResult, Working } from '#spec/schemas/report';
import { asSentence, counted } from '#text/format';
import { columnHeads } from './badges.js';
import { words } from './words.js';

type Case = Working['cases'][number];

/** The lines of a proof, each folded away unless it fails. */
export function workingsView({ workings = [], measurements }: CheckResult): Content {
  return workings.map(({ place, formula: tex, cases, casesLeftOut }) => {
    const fails = measurements.some(({ quantity, holds }) => quantity.endsWith(place) && !holds);
    return html`<details class="working" ${fails && html`open`}>
      <summary>${words(asSentence(place))} Both sides expanded, and what cancels</summary>
      ${formula(tex, true)} ${cases.map(caseView)}
      ${casesLeftOut > 0 && html`<p class="quiet">Worked out likewise and not shown: ${counted(casesLeftOut, 'more case')}.</p>`}
    </details>`;
  });
}

function caseView({ indices, left, right, ledger, timesDenominators, rowsLeftOut }: Case): Markup {
  const side = (name: string, lines: readonly string[]): Markup =>
    html`<dt>${name}${indices && ` ${indices}`}</dt>
      ${lines.map((line) => html`<dd class="scrolls" tabindex="0">${formula(line)}</dd>`)}`;
  const row = ({ term, left: onLeft, right: onRight, leftOver }: Case['ledger'][number]): Markup =>
    html`<tr>
      <th scope="row">${formula(term)}</th>
      <td>${formula(onLeft)}</td>
      <td>${formula(onRight)}</td>
      <td>${leftOver === '0' ? 'cancels' : html`<b>leaves ${formula(leftOver)}</b>`}</td>
    </tr>`;
  return html`<dl>${side('Left side', left)}${side('Right side', right)}</dl>
    ${
      ledger.length > 0 &&
      html`<div class="scrolls" tabindex="0">
        <table>
          <caption>
            The coefficients of each
            term${timesDenominators && ', once both sides are multiplied by the denominators'}.
            ${rowsLeftOut > 0 && `Not shown: ${counted(rowsLeftOut, 'more term')}.`}
          </caption>
          ${columnHeads('Term', 'On the left', 'On the right', 'Left minus right')}
          <tbody>
            ${ledger.map(row)}
          </tbody>
        </table>
      </div>`
    }`;
}
