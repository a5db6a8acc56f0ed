import { type Content, html, type Markup, provenanceBlock } from '#pages';
import { type ClaimMatrix, type Fate, FATES, type Mutant } from '#spec/schemas/claims';
import { counted } from '#text/format';
import { claimHeadline, FATE_WORDS, mutantsWith } from '../claim-tally.js';
import { grouped } from '../results.js';
import { headline } from './badges.js';
import { words } from './words.js';

/** Formula against mutant: one small cell for each, and a list of all that were not refuted. */
export function claimView(matrix: ClaimMatrix, origin?: Content): Markup {
  const { verdict, headline: tally } = claimHeadline(matrix);
  const fates = FATES.filter((fate) => mutantsWith(fate, matrix).length > 0);
  const row = ({ id, role, mutants }: ClaimMatrix['formulas'][number]): Markup =>
    html`<tr>
      <th scope="row"><code>${id}</code> <span class="quiet">${role}</span></th>
      <td class="number">${mutants.filter(({ fate }) => fate === 'refuted').length} of ${mutants.length}</td>
      <td>${mutants.map(cell)}</td>
    </tr>`;
  return html`${headline(verdict, 'Wrong formulas')} ${origin && html`<p class="notice">${origin}</p>`}
    <p class="lede">
      Every sign, coefficient and exponent of a checked formula is changed, one at a time, and the checks that
      read the formula judge the result. ${tally}.
    </p>
    <ul class="fates">
      ${fates.map((fate) => html`<li><i class="${fate}"></i> <b>${FATE_WORDS[fate].name}.</b> ${FATE_WORDS[fate].meaning}</li>`)}
    </ul>
    ${fates.toReversed().map((fate) => fate !== 'refuted' && survivors(fate, matrix))}
    <h2>The matrix</h2>
    <table class="mutants">
      <caption>
        One cell for each mutant. Point at it for its text and the check that refuted it.
      </caption>
      <thead>
        <tr>
          <th scope="col">Formula</th>
          <th scope="col" class="number">Refuted</th>
          <th scope="col">Mutants</th>
        </tr>
      </thead>
      <tbody>
        ${matrix.formulas.map(row)}
      </tbody>
    </table>
    <h2>Provenance of this matrix</h2>
    ${provenanceBlock(matrix.provenance)}`;
}

function cell({ text, fate, check }: Mutant): Markup {
  return html`<i
    class="${fate}"
    role="img"
    title="${text}: ${FATE_WORDS[fate].name}${check && ` (${check})`}"
  ></i>`;
}

function survivors(fate: Fate, matrix: ClaimMatrix): Markup {
  const mutants = mutantsWith(fate, matrix);
  const ofFormula = ([id, own]: [string, Mutant[]]): Markup => {
    const { text: original, notSharp } = matrix.formulas.find((one) => one.id === id) ?? {};
    return html`<dt>
        <code><b>${id}</b></code
        >: <code>${original}</code>
      </dt>
      ${fate === 'stronger' && html`<dd>${words(notSharp ?? 'Not explained: these may be true, or holes in the checks.')}</dd>`}
      ${own.map(({ text }) => html`<dd><code>${text}</code></dd>`)}`;
  };
  return html`<details ${(fate === 'survived' || fate === 'no-answer') && html`open`}>
    <summary>${counted(mutants.length, 'mutant')}: ${FATE_WORDS[fate].name}</summary>
    <dl class="survivors">${grouped(mutants, ({ id }) => id).map(ofFormula)}</dl>
  </details>`;
}
