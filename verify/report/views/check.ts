import type { Plot } from '../../../spec/schemas/plot.js';
import type { CheckResult } from '../../../spec/schemas/report.js';
import { typesetNumber } from '../../format.js';
import { figure } from '../figure/figure.js';
import { html, joined, type Markup } from '../page/html.js';
import { notation } from '../page/notation.js';
import { prose } from '../page/prose.js';
import { command, facts, table } from '../page/table.js';
import { verdictBadge } from '../page/verdict.js';
import { kindBadge } from './badges.js';
import { readings } from './readings.js';

/** Each plot appears on its statement's page and in index.html, and drawing is most of what a report costs. */
const figures = new WeakMap<Plot, Markup>();

function figureOnce(plot: Plot): Markup {
  const drawn = figures.get(plot) ?? figure(plot);
  figures.set(plot, drawn);
  return drawn;
}

export function checkSection(check: CheckResult): Markup {
  const { id, title, kind, verdict, claim, explanation, inputs, notes, plots, tables, source } = check;
  const given = Object.entries(inputs).map(([name, value]) => [
    notation(name),
    ': ',
    typeof value === 'number' ? typesetNumber(value, 8) : value,
  ]);
  return html`<section class="check" id="${id}">
    <header>
      <h3>${notation(title)}</h3>
      <p>${kindBadge(kind)} ${verdictBadge(verdict)}</p>
    </header>
    <p>${prose(claim)}</p>
    ${check.measurements.length === 0 && explanation && html`<p class="message">${explanation}</p>`}
    ${readings(check)} ${notes.map((note) => html`<p class="note">${notation(note)}</p>`)}
    ${plots.map(figureOnce)} ${tables.map((content) => table(content))}
    ${facts({
      Inputs: given.length > 0 && joined(given, '; '),
      Source: html`<code>${source}</code>`,
      Repeat: command(check.command),
    })}
  </section>`;
}
