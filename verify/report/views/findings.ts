import { weightOf } from '#harness';
import { type Content, html, joined, type Markup, notation, prose } from '#pages';
import type { Finding } from '#spec/schemas/report';
import { counted, typesetNumber } from '#text/format';
import { byWeight, findingTally, WEIGHT_MEANINGS, weighty } from '../finding-tally.js';
import { link } from './badges.js';

const ABOUT_FINDINGS =
  'A finding changes no verdict: where the text is wrong or silent, the checks test the corrected statement.';

function findingAnchor({ id }: Finding): string {
  return `finding-${id}`;
}

/** For the first screen: each error and gap by name. The remarks are a click away. */
export function weightyFindings(findings: readonly Finding[]): Content {
  const rows = weighty(findings).map((finding) => {
    const weight = weightOf(finding);
    return html`<li>
      <b class="weight ${weight}" title="${WEIGHT_MEANINGS[weight]}">${weight}</b>
      <span
        >${link(findingAnchor(finding), notation(finding.title))}
        <small>${notation(finding.place)}</small></span
      >
    </li>`;
  });
  return (
    findings.length > 0 &&
    html`<section class="answer">
      <h2>What we found</h2>
      <p>In the paper's text, ${link('findings', findingTally(findings))}. ${ABOUT_FINDINGS}</p>
      ${
        rows.length > 0 &&
        html`<ul class="weighty">
          ${rows}
        </ul>`
      }
    </section>`
  );
}

export function findingsView(findings: readonly Finding[]): Markup {
  const groups = byWeight(findings).map(
    ([weight, some]) =>
      html`<h2>${counted(some.length, weight)}</h2>
        <p class="quiet">${WEIGHT_MEANINGS[weight]}</p>
        ${some.map((finding) => html`<section id="${findingAnchor(finding)}">${findingBody(finding, '')}</section>`)}`,
  );
  return html`<h1>Findings</h1>
    <p>${ABOUT_FINDINGS}</p>
    ${groups}`;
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
    <p class="kicker"><b class="weight ${weightOf(finding)}">${weightOf(finding)}</b> ${notation(place)}</p>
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
