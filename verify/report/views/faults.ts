import { type Content, html, joined, type Markup, provenanceBlock } from '#pages';
import type { FaultMatrix } from '#spec/schemas/report';
import { faultHeadline, type FaultRow, wasCaught } from '../fault-tally.js';
import { grouped, partsOf } from '../results.js';
import { headline } from './badges.js';
import { verdictBadge } from './verdict.js';
import { words } from './words.js';

/** Fault against check. The checks of one statement share a column, with one small cell for each. */
export function faultView(matrix: FaultMatrix, origin?: Content): Markup {
  const { verdict, headline: title } = faultHeadline(matrix);
  const faults = matrix.faults.toSorted((one, other) => Number(wasCaught(one)) - Number(wasCaught(other)));
  const columns = grouped(matrix.checks, (id) => partsOf(id).statement);
  const idle = matrix.checks.filter((id) => faults.every(({ caughtBy }) => !caughtBy.includes(id)));
  const row = (fault: FaultRow): Markup =>
    html`<tr>
      <th scope="row"><a href="#fault-${fault.name}" title="${fault.description}">${fault.name}</a></th>
      <td class="number">${wasCaught(fault) ? fault.caughtBy.length : verdictBadge('fail', 'none')}</td>
      ${columns.map(([, ids]) => cells(fault, ids))}
    </tr>`;
  return html`${headline(verdict, title)} ${origin && html`<p class="notice">${origin}</p>`}
    <p class="lede">
      Each fault is a realistic mistake, planted in one part of the solver. Every check that uses this part is
      run, whether it is a check of the paper, of wavecheck itself or of outside solvers. The fault is caught
      if one of them fails.
    </p>
    <div class="scrolls" tabindex="0">
      <table class="matrix">
        <caption>
          One cell for each check:
          <i class="caught"></i>
          failed,
          <i class="unanswered"></i>
          gave no answer, which is no catch,
          <i></i>
          did not notice or was not run. Point at a cell for the name of its check.
        </caption>
        <thead>
          <tr>
            <th scope="col">Fault</th>
            <th scope="col" class="number"><span>caught by</span></th>
            ${columns.map(([id]) => html`<th scope="col"><span>${id}</span></th>`)}
          </tr>
        </thead>
        <tbody>
          ${faults.map(row)}
        </tbody>
      </table>
    </div>
    <h2>The faults</h2>
    <dl class="faults">${faults.map(entry)}</dl>
    ${
      idle.length > 0 &&
      html`<details>
        <summary>Of the checks in this matrix, ${idle.length} caught none of these faults</summary>
        <p>
          A check that does not use the solver, such as a proof, cannot see a fault in it. Each still has to
          reject its own control.
        </p>
        <p>${names(idle)}</p>
      </details>`
    }
    <h2>Provenance of this matrix</h2>
    ${provenanceBlock(matrix.provenance)}`;
}

function cells({ caughtBy, inconclusive }: FaultRow, ids: readonly string[]): Markup {
  const cell = (id: string): Markup => {
    if (caughtBy.includes(id)) return html`<i class="caught" role="img" title="${id} failed"></i>`;
    return inconclusive.includes(id)
      ? html`<i class="unanswered" role="img" title="${id} gave no answer"></i>`
      : html`<i></i>`;
  };
  return html`<td>${ids.map(cell)}</td>`;
}

function entry(fault: FaultRow): Markup {
  const { name, description, caughtBy, inconclusive } = fault;
  return html`<dt id="fault-${name}"><code>${name}</code> ${words(description)}</dt>
    <dd>
      ${wasCaught(fault) ? ['Caught by ', names(caughtBy), '.'] : verdictBadge('fail', 'not caught')}
      ${inconclusive.length > 0 && ['No answer from ', names(inconclusive), '.']}
    </dd>`;
}

/** galerkin (drift, energy-identity); prop-3.1 (balance) */
function names(ids: readonly string[]): Content {
  const groups = grouped(ids, (id) => partsOf(id).statement);
  return joined(
    groups.map(
      ([statement, own]) => html`<b>${statement}</b> (${own.map((id) => partsOf(id).name).join(', ')})`,
    ),
    '; ',
  );
}
