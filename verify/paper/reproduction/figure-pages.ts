import {
  command,
  type Content,
  facts,
  figure,
  html,
  joined,
  notation,
  page,
  plotCsv,
  plotSvg,
  prose,
  provenanceBlock,
  table,
} from '#pages';
import { PAPER } from '#paper';
import { comparisonTable } from '#paper/experiments/against-published';
import { findingBody } from '#report/views/findings';
import { readings } from '#report/views/readings';
import { REPORT_STYLE } from '#report/views/report-style';
import { verdictBadge } from '#report/views/verdict';
import type { Files } from '#runs/run-kind';
import type { Table } from '#spec/schemas/report';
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

function typesetTable(content: Table): Content {
  const rows = content.rows.map(([name, ...cells]) => [
    typeof name === 'string' ? notation(name) : name,
    ...cells,
  ]);
  return table({ ...content, rows });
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
  const comparisons = figures.flatMap((report) => report.comparisons);
  const rows = figures.map((report) => [
    html`<a href="${report.id}.html">${placeOf(report)}</a>`,
    report.title,
    verdictBadge(report.verdict),
    report.departures.length === 0 ? 'the paper’s' : notation(report.departures.join('; ')),
  ]);
  const findings = figures.flatMap(({ id, findings: own }) =>
    own.map((finding) => ({ ...finding, page: id })),
  );
  const body = html`<h1>${title}</h1>
    <p class="lede">${verdictBadge(summary.verdict)} <cite>${PAPER.title}</cite>, by ${PAPER.authors}.</p>
    ${table({ title: 'The figures', columns: ['figure', 'claim', 'verdict', 'size'], rows })}
    ${figures.map((report) => report.explanation && html`<p class="message notice">${placeOf(report)}: ${report.explanation}</p>`)}
    ${
      comparisons.length > 0 &&
      html`${typesetTable(comparisonTable(comparisons))}
        <p class="note">
          The published values are Monte Carlo samples too. The paper prints no errors, so each is taken from
          the variance of our paths and the paper’s number of paths.
        </p>`
    }
    ${
      findings.length > 0 &&
      html`<h2>Findings</h2>
        <ul>
          ${findings.map((finding) => html`<li><a href="${finding.page}.html#finding-${finding.id}">${notation(finding.title)}</a></li>`)}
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
  const [size, ...remarks] = notes;
  const given = Object.entries(inputs).map(([name, value]) => notation(`${name}: ${value}`));
  const body = html`<p class="kicker">${placeOf(report)} · <code>${id}</code></p>
    <h1 id="${id}">${title}</h1>
    <p class="lede">${verdictBadge(verdict)} ${size}</p>
    ${explanation && html`<p class="message notice">${explanation}</p>`}
    <section class="claim"><p>${prose(claim)}</p></section>
    <h2>Results</h2>
    ${tables.map(typesetTable)} ${remarks.map((note) => html`<p class="note">${notation(note)}</p>`)}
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
