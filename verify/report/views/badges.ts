import { type Content, html, joined, type Markup } from '#pages';
import type { CheckResult, Kind, Verdict } from '#spec/schemas/report';
import { kindsOf } from '../results.js';
import { MEANINGS, VERDICTS } from '../vocabulary.js';

/** From solid for a proof to dotted for an observation, so that the two never look alike. */
export function kindBadge(kind: Kind, count?: number): Markup {
  return html`<span class="kind ${kind}" title="${MEANINGS[kind]}"
    >${count !== undefined && `${count} `}${kind}</span
  >`;
}

export function kindBadges(checks: readonly CheckResult[]): Content {
  return joined(
    kindsOf(checks).map(([kind, count]) => kindBadge(kind, count)),
    ' ',
  );
}

/** The verdict's sign alone, where a word would crowd. A screen reader still gets the word. */
export function verdictSign(verdict: Verdict): Markup {
  const { sign, word } = VERDICTS[verdict];
  return html`<span class="verdict ${verdict}" role="img" aria-label="${word}" title="${word}"
    >${sign}</span
  >`;
}

/** A title that carries its verdict. */
export function headline(verdict: Verdict, text: string): Markup {
  return html`<h1 class="headline ${verdict}">${verdictSign(verdict)} <span>${text}</span></h1>`;
}

/** Link to a statement or a check. `home` is the file that holds the whole report, or '' inside that file. */
export function link(id: string, text: Content = id, home: string = ''): Markup {
  return html`<a href="${home}#${id}">${text}</a>`;
}

/** A heading over a list, or nothing if the list is empty. */
export function listSection(title: string, items: readonly Content[]): Content {
  return (
    items.length > 0 &&
    html`<h2>${title}</h2>
      <ul>
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>`
  );
}

export function columnHeads(...columns: string[]): Markup {
  return html`<thead>
    <tr>
      ${columns.map((column) => html`<th scope="col">${column}</th>`)}
    </tr>
  </thead>`;
}
