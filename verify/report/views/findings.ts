import { html, joined, type Markup, notation, prose } from '#pages';
import type { Finding } from '#spec/schemas/report';
import { typesetNumber } from '#text/format';
import { link } from './badges.js';

export const ABOUT_FINDINGS =
  'None overturns a theorem. Where the text is wrong or silent, the checks test the corrected statement.';

export function findingAnchor({ id }: Finding): string {
  return `finding-${id}`;
}

/** A finding with the evidence that this run computed. */
export function findingBody(finding: Finding, home: string): Markup {
  const { number, title, place, description, consequence, evidence } = finding;
  const checks = [...new Set(evidence.map(({ check }) => check))].map((id) => link(id, id, home));
  const rows = evidence.map(
    ({ quantity, value }) =>
      html`<tr>
        <th scope="row">${notation(quantity)}</th>
        <td class="number">${typesetNumber(value, 6)}</td>
      </tr>`,
  );
  return html`<h3>Finding ${number}. ${notation(title)}</h3>
    <p class="kicker">${notation(place)}</p>
    <p>${prose(description)}</p>
    <p><b>What it changes.</b> ${prose(consequence)}</p>
    ${
      rows.length > 0 &&
      html`<table class="evidence">
        <caption>
          Computed in this run by ${joined(checks, ', ')}
        </caption>
        <tbody>
          ${rows}
        </tbody>
      </table>`
    }`;
}
