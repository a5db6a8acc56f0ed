import { weightOf } from '#harness';
import { type Content, html, joined, type Markup, prose } from '#pages';
import type { Finding } from '#spec/schemas/report';
import { typesetNumber } from '#text/format';
import { findingTally, sortedOut, WEIGHT_MEANINGS } from '../finding-tally.js';
import { link } from './badges.js';
import { words } from './words.js';

const ABOUT_FINDINGS =
  'Where the text is wrong or silent, the checks test the corrected statement. So a finding can change where a statement stands, though every check passes.';

function findingAnchor({ id }: Finding): string {
  return `finding-${id}`;
}

function weightLabel(finding: Finding): Markup {
  if (finding.changed) return html`<b class="weight">changed</b>`;
  const weight = weightOf(finding);
  return html`<b class="weight ${weight}" title="${WEIGHT_MEANINGS[weight]}">${weight}</b>`;
}

/** Each finding by name, with a link to where it stands in full. */
export function findingList(
  findings: readonly Finding[],
  anchor: typeof findingAnchor = findingAnchor,
): Content {
  const rows = findings.map(
    (finding) =>
      html`<li>
        ${weightLabel(finding)}
        <span
          >${link(anchor(finding), words(finding.title))}
          <small>${finding.changed ?? words(finding.place)}</small></span
        >
      </li>`,
  );
  return (
    rows.length > 0 &&
    html`<ul class="weighty">
      ${rows}
    </ul>`
  );
}

/** For the first screen: the major points by name. The minor ones are a click away. */
export function weightyFindings(findings: readonly Finding[]): Content {
  const { major, changed } = sortedOut(findings);
  return (
    findings.length > 0 &&
    html`<section class="answer">
      <h2>What we found</h2>
      <p>
        The paper's text has ${link('findings', findingTally(findings))}. ${ABOUT_FINDINGS}
        ${major.length > 0 && 'These are the major points, the weightiest first.'}
      </p>
      ${findingList([...major, ...changed])}
    </section>`
  );
}

export function findingsView(findings: readonly Finding[]): Markup {
  const { major, minor, changed } = sortedOut(findings);
  const groups = Object.entries({
    'Major points': major,
    'Minor points': minor,
    'About passages that have changed': changed,
  }).map(
    ([title, some]) =>
      some.length > 0 &&
      html`<h2>${title}</h2>
        ${some.map((finding) => html`<section id="${findingAnchor(finding)}">${findingBody(finding, '')}</section>`)}`,
  );
  const meanings = Object.entries(WEIGHT_MEANINGS).map(
    ([weight, meaning]) => html`<b class="weight ${weight}">${weight}</b> ${meaning} `,
  );
  return html`<h1>Findings</h1>
    <p>${ABOUT_FINDINGS}</p>
    <p class="quiet">${meanings}</p>
    ${groups}`;
}

/** A finding with the evidence that this run computed. */
export function findingBody(finding: Finding, home: string): Markup {
  const { number, title, place, description, consequence, evidence, changed, letter } = finding;
  const checks = [...new Set(evidence.map(({ check }) => check))].map((id) => link(id, id, home));
  const rows = evidence.map(
    ({ quantity, value }) =>
      html`<tr>
        <th scope="row">${words(quantity)}</th>
        <td class="number">${typesetNumber(value, 6)}</td>
      </tr>`,
  );
  return html`<h3>Finding ${number}. ${words(title)}</h3>
    <p class="kicker">${weightLabel(finding)} ${words(place)}</p>
    ${changed && html`<p class="notice"><b>${changed}</b> What follows is about the earlier text.</p>`}
    <p>${prose(description)}</p>
    <p><b>What it changes.</b> ${prose(consequence)}</p>
    ${letter?.evidence && rows.length === 0 && html`<p class="quiet">This run did not compute the evidence for it.</p>`}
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
