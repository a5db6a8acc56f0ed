// The annotated manuscript. Its TeX is the user's text, and is never typeset.
import type { Display, Paper, Run } from '#harness';
import { type Content, html, type Markup, page } from '#pages';
import { manuscriptLines, manuscriptTally, STATUS_WORDS } from '../amended.js';
import { checksIn } from '../results.js';
import { link, listSection, verdictSign } from './badges.js';
import { REPORT_STYLE } from './report-style.js';

const SIGNS = { holds: 'pass', refuted: 'fail', 'not-judged': 'inconclusive' } as const;

const STYLE = `
.beside { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0 2rem; }
.beside pre, .beside code { white-space: pre-wrap; overflow-wrap: anywhere; }`;

export function manuscriptPage(run: Run, paper: Paper): string {
  const { manuscript = { changes: [], references: [] } } = run.summary;
  const body = html`<h1>The annotated manuscript</h1>
    <p class="lede">
      The manuscript has ${manuscriptTally(manuscript)}. Each display stands below as it was written, beside
      how it was read and what the checks found.
    </p>
    ${listSection('What has changed', manuscriptLines(manuscript))}
    ${run.displays?.map((display) => displayView(display, run, paper))}`;
  const navigation = html`<nav class="masthead" aria-label="Report">
    <b>wavecheck</b><a href="index.html">The whole report</a>
  </nav>`;
  return page({
    title: 'The annotated manuscript',
    writtenBy: 'verify',
    navigation,
    body,
    style: REPORT_STYLE + STYLE,
  });
}

function displayView(
  { line, place, written, formerPlaces, parts }: Display,
  run: Run,
  { coverage = [] }: Paper,
): Markup {
  const checks = coverage.flatMap((entry) => (formerPlaces.includes(entry.place) && entry.checks) || []);
  const unread =
    checks.length > 0
      ? html`<p>It is not read as a formula. These checks bear on it: ${evidence(checks, run)}</p>`
      : html`<p>
          No verdict: no check reads it as it stands. ${link('coverage', 'The coverage', 'index.html')} shows
          what is checked.
        </p>`;
  return html`<section>
    <h2>${place}, line ${line}</h2>
    <div class="beside">
      <pre>${written}</pre>
      <div>${parts.length > 0 ? parts.map((part) => partView(part, run)) : unread}</div>
    </div>
  </section>`;
}

function partView(
  { readings, formulas, isProved, change, checks }: Display['parts'][number],
  run: Run,
): Content {
  const listed = run.formulas?.filter(({ id }) => formulas.includes(id)) ?? [];
  const readers = listed.flatMap((formula) => formula.checks);
  const verdict = change
    ? html`${verdictSign(SIGNS[change.status])}
        <b>Changed on line ${change.line}, and ${STATUS_WORDS[change.status]}.</b> ${change.reason}
        ${evidence(checks, run)}`
    : [
        'Unchanged. ',
        readers.length === 0 &&
          (isProved
            ? 'It was proved from the equation when the manuscript was recorded.'
            : 'No verdict: no check reads all of it.'),
        evidence(readers, run),
      ];
  const inItsPlace = listed.map(
    ({ text, reason }) => html`<p>It is not read. The checks have <code>${text}</code>. ${reason}</p>`,
  );
  return [
    readings.length > 0 ? readings.map((text) => html`<p><code>${text}</code></p>`) : inItsPlace,
    html`<p>${verdict}</p>`,
  ];
}

function evidence(ids: readonly string[], { statements }: Run): Content {
  const made = checksIn(statements).filter(({ id }) => ids.includes(id));
  const absent = [...new Set(ids)].filter((id) => !made.some((check) => check.id === id));
  return [
    made.map(({ id, verdict }) => html`<span>${verdictSign(verdict)} ${link(id, id, 'index.html')}</span> `),
    absent.length > 0 && html`<span class="quiet">This report leaves out ${absent.join(', ')}.</span>`,
  ];
}
