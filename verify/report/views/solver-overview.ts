import type { Paper, Run } from '#harness';
import { type Content, html, type Markup, table } from '#pages';
import { equationView } from '../check/page.js';
import { CLAIM_COLUMNS } from '../claims.js';
import { checksIn } from '../results.js';
import { link } from './badges.js';
import { figureOnce } from './check.js';
import { opening } from './overview.js';
import { verdictBadge } from './verdict.js';
import { checkTable } from './words.js';

/** The first page for a grid solver, as its author would show it in a paper: the table of orders, and the plots. */
export function solverOverview(run: Run, paper: Paper, assurances: readonly Content[]): Markup {
  const { claims = [] } = run.summary;
  const { equation } = run.summary.provenance;
  const checks = checksIn(run.statements);
  const name = checks.find(({ inputs }) => inputs.solver)?.inputs.solver;
  const rates = checks.filter(({ kind }) => kind === 'rate');
  const rows = claims.map(({ check, subject, claimed, measured, verdict }) => [
    link(check, subject),
    claimed,
    measured,
    verdictBadge(verdict),
  ]);
  const statementRows = run.statements.map(({ id, title, verdict, explanation }) => [
    link(id, title),
    verdictBadge(verdict),
    explanation ?? '',
  ]);
  return html`<p class="kicker">
      ${name ? `${name}, a` : 'A'} solver of ${equation ? `the equation of ${equation.file}` : paper.equation}
    </p>
    ${opening(run)}
    ${
      rows.length > 0 &&
      html`${table({ title: 'Claims and measurements', columns: [...CLAIM_COLUMNS, 'Verdict'], rows })}
        <p class="quiet note">
          A claimed order is a lower bound. The ± of an order without noise is twice what the last refinement
          changed it; that of the strong order is a 95% interval over the paths. ${assurances}
        </p>`
    }
    ${
      equation &&
      html`<h2>The equation, as it was read</h2>
        ${equationView(equation.stated)}`
    }
    ${rates.some(({ plots }) => plots.length > 0) && html`<h2>Convergence</h2>`}
    ${rates.map(({ plots, tables }) => [plots.map(figureOnce), tables.map(checkTable)])}
    ${table({ title: 'The checks in full', columns: ['Statement', 'Verdict', ''], rows: statementRows })}`;
}
