import { command, facts, figure, html, joined, type Markup, prose } from '#pages';
import type { Plot } from '#spec/schemas/plot';
import type { CheckResult } from '#spec/schemas/report';
import { typesetNumber } from '#text/format';
import { kindBadge } from './badges.js';
import { readings } from './readings.js';
import { verdictBadge } from './verdict.js';
import { checkTable, words } from './words.js';
import { workingsView } from './workings.js';

/** Each plot appears on its statement's page and in index.html, and drawing is most of what a report costs. */
const figures = new WeakMap<Plot, Markup>();

export function figureOnce(plot: Plot): Markup {
  const drawn = figures.get(plot) ?? figure(plot);
  figures.set(plot, drawn);
  return drawn;
}

/** These inputs may hold a name that a user chose, which is shown letter for letter. */
const NAMED_BY_USERS = ['solver', 'method', 'tableau', 'data', 'forcing'];

export function checkSection(check: CheckResult): Markup {
  const { id, title, kind, verdict, claim, explanation, inputs, notes, plots, tables, source } = check;
  const given = Object.entries(inputs).map(([name, value]) => [
    words(name),
    ': ',
    typeof value === 'number'
      ? typesetNumber(value, 8)
      : NAMED_BY_USERS.includes(name)
        ? value
        : words(value),
  ]);
  return html`<section class="check" id="${id}">
    <header>
      <h3>${words(title)}</h3>
      <p>${kindBadge(kind)} ${verdictBadge(verdict)}</p>
    </header>
    <p>${prose(claim)}</p>
    ${check.measurements.length === 0 && explanation && html`<p class="message">${explanation}</p>`}
    ${readings(check)} ${workingsView(check)} ${notes.map((note) => html`<p class="note">${words(note)}</p>`)}
    ${plots.map(figureOnce)} ${tables.map(checkTable)}
    ${facts({
      Inputs: given.length > 0 && joined(given, '; '),
      Source: html`<code>${source}</code>`,
      Repeat: command(check.command),
    })}
  </section>`;
}
