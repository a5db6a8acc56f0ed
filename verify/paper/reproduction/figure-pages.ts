import {
  command,
  type Content,
  facts,
  figure,
  html,
  joined,
  page,
  plotCsv,
  plotSvg,
  prose,
  provenanceBlock,
  table,
} from '#pages';
import { PAPER } from '#paper';
import { comparisonTables } from '#paper/experiments/against-published';
import { findingBody } from '#report/views/findings';
import { readings } from '#report/views/readings';
import { REPORT_STYLE } from '#report/views/report-style';
import { verdictBadge } from '#report/views/verdict';
import { checkTable, words } from '#report/views/words';
import type { Files } from '#runs/run-kind';
import type { FigureReport, FigureSummary, Reproduction, RunRecord } from '#spec/schemas/reproduction';
import type { Results } from './conclude.js';

export function pagesOf(results: Results): Files {
  const files: Record<string, string> = { 'index.html': indexPage(results) };
  for (const report of results.figures) {
    files[`${report.id}.html`] = figurePage(report, results.summary);
    report.plots.forEach((plot, place) => {
      files[`${plotName(report, place)}.svg`] = plotSvg(plot);
      files[`${plotName(report, place)}.csv`] = plotCsv(plot);
    });
  }
  return files;
}

function plotName({ id }: FigureSummary, place: number): string {
  return `${id}-${String.fromCharCode('a'.charCodeAt(0) + place)}`;
}

function placeOf({ id }: FigureSummary): string {
  return id.replace('fig-', 'Figure\u00a0');
}

function sitePage(title: string, { figures }: Reproduction, body: Content): string {
  const links = figures.map((entry) => html`<a href="${entry.id}.html">${placeOf(entry)}</a>`);
  const navigation = html`<nav class="masthead" aria-label="Figures">
    <b>wavecheck</b><a href="index.html">Overview</a>${links}
  </nav>`;
  return page({ title, writtenBy: 'reproduce', navigation, body, style: REPORT_STYLE });
}

function indexPage({ summary, figures, record }: Results): string {
  const size = summary.paperSize ? 'at the paper’s own size' : 'not at the paper’s size';
  const title = `The experiments of Section 4, ${size}`;
  const rows = figures.map((report) => [
    html`<a href="${report.id}.html">${placeOf(report)}</a>`,
    report.title,
    verdictBadge(report.verdict),
    report.departures.length === 0 ? 'the paper’s' : words(report.departures.join('; ')),
  ]);
  const findings = figures.flatMap(({ id, findings: own }) =>
    own.map((finding) => ({ ...finding, page: id })),
  );
  const body = html`<h1>${title}</h1>
    <p class="lede">${verdictBadge(summary.verdict)} <cite>${PAPER.title}</cite>, by ${PAPER.authors}.</p>
    ${table({ title: 'The figures', columns: ['figure', 'claim', 'verdict', 'size'], rows })}
    ${figures.map((report) => report.explanation && html`<p class="message notice">${placeOf(report)}: ${report.explanation}</p>`)}
    ${figures.flatMap(comparisonTables).map(checkTable)}
    ${
      findings.length > 0 &&
      html`<h2>Findings</h2>
        <ul>
          ${findings.map((finding) => html`<li><a href="${finding.page}.html#finding-${finding.id}">${words(finding.title)}</a></li>`)}
        </ul>`
    }
    <h2>Provenance</h2>
    ${provenanceBlock(record.provenance, timesOf(record))}`;
  return sitePage(title, summary, body);
}

function timesOf({ elapsedSeconds, threadSeconds }: RunRecord): Record<string, Content> {
  const duration = (seconds: number): string =>
    seconds < 120 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`;
  const parts = Object.entries(threadSeconds).map(([id, seconds]) => `${id}: ${duration(seconds)}`);
  return { 'Time taken': duration(elapsedSeconds), 'Summed over threads': joined(parts, '; ') };
}

function figurePage(report: FigureReport, summary: Reproduction): string {
  const { id, title, verdict, explanation, claim, notes, plots, tables, findings, inputs } = report;
  // The release stored its table of comparisons too, with our standard error on the published values.
  const ownTables = tables.filter(({ columns }) => !columns.includes('published'));
  const [size, ...remarks] = notes;
  const given = Object.entries(inputs).map(([name, value]) => words(`${name}: ${value}`));
  const body = html`<p class="kicker">${placeOf(report)} · <code>${id}</code></p>
    <h1 id="${id}">${title}</h1>
    <p class="lede">${verdictBadge(verdict)} ${size}</p>
    ${explanation && html`<p class="message notice">${explanation}</p>`}
    <section class="claim"><p>${prose(claim)}</p></section>
    <h2>Results</h2>
    ${[...comparisonTables(report), ...ownTables].map(checkTable)}
    ${remarks.map((note) => html`<p class="note">${words(note)}</p>`)}
    ${plots.map((plot, place) => figure(plot, { name: plotName(report, place), beside: true }))}
    ${report.measurements.length > 0 && [html`<h2>What was judged</h2>`, readings({ ...report, seconds: 0 })]}
    ${findings.length > 0 && html`<h2>Findings</h2>`}
    ${findings.map((finding) => html`<section id="finding-${finding.id}">${findingBody(finding, '')}</section>`)}
    <h2>To repeat this page</h2>
    ${facts({
      Inputs: joined(given, '; '),
      Command: command(report.command),
      Numbers: html`<a href="${id}.json">${id}.json</a>`,
    })}`;
  return sitePage(`${placeOf(report)}: ${title}`, summary, body);
}
