import type { Plot } from '../../../spec/schemas/plot.js';
import type { CheckResult, MeasurementResult } from '../../../spec/schemas/report.js';
import { formatBound, typesetNumber } from '../../format.js';
import { counterexampleText, savedRequest } from '../counterexample.js';
import { digitsBeside } from '../distance.js';
import { dataAddress, figure } from '../figure/figure.js';
import { type Content, html, joined, type Markup } from '../page/html.js';
import { notation } from '../page/notation.js';
import { prose } from '../page/prose.js';
import { command, facts, table } from '../page/table.js';
import { verdictBadge } from '../page/verdict.js';
import { kindBadge, link } from './badges.js';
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

/** Why some checks, which share one explanation, did not pass. */
export function problemBox([check, ...others]: readonly CheckResult[]): Markup {
  const missed = check.measurements.filter(({ holds }) => !holds);
  const hasSlipped = check.controls.some(({ rejected }) => !rejected);
  const isExplainedByMisses = missed.length > 0 && !hasSlipped && missed.every(({ samples }) => samples >= 1);
  return html`<section class="problem ${check.verdict}">
    <h2>
      ${verdictBadge(check.verdict)}
      ${joined(
        [check, ...others].map(({ id, title }) => link(id, notation(title))),
        '; ',
      )}
    </h2>
    ${isExplainedByMisses ? missed.map((miss, j) => missParagraph(miss, missed[j + 1])) : html`<p class="message">${check.explanation}</p>`}
    ${missed.map((miss) => counterexampleOf(check, miss, missed.length > 1))}
    ${facts({ Repeat: command(check.command) })}
  </section>`;
}

function missParagraph(
  { quantity, value, bound, diagnosis }: MeasurementResult,
  next?: MeasurementResult,
): Content {
  const found = typesetNumber(value, digitsBeside(value, bound));
  return [
    html`<p>${notation(quantity)} is <b>${found}</b>, but must be ${formatBound(bound, typesetNumber)}.</p>`,
    diagnosis !== next?.diagnosis &&
      diagnosis &&
      html`<p class="message"><b>Likely cause.</b> ${diagnosis}</p>`,
  ];
}

function counterexampleOf(check: CheckResult, miss: MeasurementResult, isOneOfSeveral: boolean): Content {
  if (miss.counterexample === undefined) return false;
  const request = savedRequest(check, miss);
  return html`<h3>Smallest counterexample${isOneOfSeveral && [' for ', notation(miss.quantity)]}</h3>
    <pre>${counterexampleText(miss.counterexample, 2500)}</pre>
    ${request && html`<p>Pipe <a download="${request.name}" href="${dataAddress('application/json', request.content)}">${request.name}</a> into the solver to see it.</p>`}`;
}
