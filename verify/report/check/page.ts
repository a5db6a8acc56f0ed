import {
  command,
  type Content,
  facts,
  figure,
  formula,
  html,
  type Markup,
  page,
  provenanceBlock,
} from '#pages';
import type { CheckReport, ReportedClaim } from '#spec/schemas/check-report';
import type { JudgedClaim, Shown, StatedEquation } from '#spec/schemas/judged-claims';
import type { CheckResult } from '#spec/schemas/report';
import { headline } from '../views/badges.js';
import { REPORT_STYLE } from '../views/report-style.js';
import { verdictBadge } from '../views/verdict.js';
import { workingsView } from '../views/workings.js';
import { evidenceOf, tally, VERDICT_OF } from './text.js';

const STYLE = `
.contents li { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); align-items: baseline; }
.check h3 { min-width: 0; }
.facts .display { margin: 0; }
.facts .display > math { width: fit-content; }
@media screen and (max-width: 40rem) {
  .check .facts { display: block; }
  .check .facts dd { margin-bottom: 0.5rem; }
}`;

export function checkPage(report: CheckReport, writtenBy: string): string {
  const { title, verdict, claims, skipped, on, file, equation, provenance } = report;
  const contents = claims.map(
    ({ name, status }, index) =>
      html`<li>${verdictBadge(VERDICT_OF[status], status)} <a href="#claim-${index + 1}">${name}</a></li>`,
  );
  const body = html`${headline(verdict, title)}
    <p>${tally(report)}.</p>
    ${on && html`<p class="notice">Only the datum of <code>${on}</code> was tried. A claim that it does not refute may still be false.</p>`}
    <ul class="contents">
      ${contents}
    </ul>
    ${skipped.length > 0 && html`<p class="quiet">Not judged in this run: ${skipped.join(', ')}.</p>`}
    <p class="note quiet">
      A claim that is <i>proved</i> is true for all smooth periodic fields and all parameters that the file
      allows, by exact arithmetic. One that <i>holds</i> was true on all the data that was tried, which is
      evidence and not proof. One that is <i>refuted</i> has a counterexample.
    </p>
    <h2>The file, as it was read</h2>
    ${equationView(equation)}
    <h2>The claims</h2>
    ${claims.map(claimView)}
    <h2>This run</h2>
    ${provenanceBlock(provenance, { 'Claims file': file && html`<code>${file}</code>` })}`;
  return page({ title, writtenBy, body, style: REPORT_STYLE + STYLE });
}

export function equationView({ names, define, assume, equations, solved }: StatedEquation): Content {
  const part = (heading: string, formulas: readonly Content[]): Content =>
    formulas.length > 0 &&
    html`<h3>${heading}</h3>
      ${formulas}`;
  const withSource = (shown: Shown): Content => [
    typeset(shown),
    facts({ 'As written': shown.written && html`<code>${shown.written}</code>` }),
  ];
  return [
    html`<ul>
      ${names.map((line) => html`<li>${line}</li>`)}
    </ul>`,
    part('Definitions', define.map(withSource)),
    part('Assumptions', assume.map(withSource)),
    part('Equations', equations.map(withSource)),
    part(
      'Solved for the time derivatives',
      solved.map((tex) => typeset({ tex, text: tex })),
    ),
  ];
}

function claimView(claim: ReportedClaim, index: number): Markup {
  const { name, status, text, written, reason, leftOver, repair, repairTex, savedAs, proof } = claim;
  const evidence = evidenceOf(claim);
  const code = (source?: string): Content => source && html`<code>${source}</code>`;
  return html`<section class="check" id="claim-${index + 1}">
    <header>
      <h3>${name}</h3>
      <p>${verdictBadge(VERDICT_OF[status], status)}</p>
    </header>
    <div class="claim">${typeset(claim)}</div>
    <p>${reason}</p>
    ${facts({
      'As read': code(text),
      ...evidence,
      'As written': code(written),
      'Left minus right': leftOver && typeset(leftOver),
      Repair: repair && [repairTex && typeset({ tex: repairTex, text: repair }), code(evidence.Repair)],
      Repeat: evidence.Repeat && command(evidence.Repeat),
      'Saved as': savedAs && html`<a href="${savedAs}">${code(savedAs)}</a>`,
    })}
    ${proof && proofView(proof)} ${claim.counterexample?.plots.map((plot) => figure(plot))}
  </section>`;
}

function proofView({ workings, where, notes }: NonNullable<JudgedClaim['proof']>): Content {
  return [
    notes.length > 0 && html`<p class="note">${notes.join(' ')}</p>`,
    where.length > 0 && html`<p class="note">The proof writes</p>`,
    where.map((tex) => typeset({ tex, text: tex })),
    workingsView({ workings, measurements: [] } as unknown as CheckResult),
  ];
}

/** The TeX is made from a user's names. If it cannot be typeset, the verdict still has to be shown. */
function typeset({ tex, text }: Shown): Markup {
  try {
    return formula(tex, true);
  } catch {
    return html`<pre>${text}</pre>`;
  }
}
