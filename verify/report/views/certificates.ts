import type { Paper } from '#harness';
import { type Content, html, joined, type Markup, moment, notation, prose } from '#pages';
import type { CertificateComparison, ComparedTheorem } from '#spec/schemas/certificates';
import { counted } from '#text/format';
import { kindsOf, standingOf, STANDINGS, WHAT_COUNTS } from '../text/certificate.js';
import { link, listSection } from './badges.js';
import { verdictBadge } from './verdict.js';

/** The appendix: what the marks mean, where they stand, and what they leave out. */
export function certificatesView(
  comparison: CertificateComparison,
  titles: ReadonlyMap<string, string>,
  { stillTrusted, outOfReach }: Paper['coq'] = { stillTrusted: [], outOfReach: [] },
): Markup {
  const { record, theorems, laws = [] } = comparison;
  const rows = [...titles].flatMap(([id, title]) => {
    const own = theorems.filter(({ statement }) => statement === id);
    return own.length > 0 ? [html`${link(`${id}/coq`, title)}: ${standingOf({ theorems: own })}.`] : [];
  });
  const origin = record
    ? html`Coq ${record.coq} accepted on ${moment(record.startedAt)}`
    : 'Coq has accepted, of which no record was found';
  return html`<h1>Proofs in Coq</h1>
    <p class="lede">${standingOf(comparison)}.</p>
    <p>
      <b>This run did not start Coq.</b> It wrote the Coq sources again from the formulas that it judged, and
      compared them with those that ${origin}. Where a file or one of its imports differs, its theorems are
      stale, and nothing is claimed of them. <code>wavecheck certify</code> has Coq check them afresh.
    </p>
    <p>
      ${WHAT_COUNTS} Each theorem holds under the assumptions that are listed beside it, and proves no more.
    </p>
    ${listSection('Where they stand', rows)} ${listSection('What is still trusted', stillTrusted)}
    ${listSection('What is out of reach', outOfReach)}
    ${laws.map(
      ({ file, source }) =>
        html`<h2 id="coq/${file}">The laws and definitions in <code>${file}</code></h2>
          ${coq(source)}`,
    )}`;
}

/** The mark on a statement's page, which leads to its theorems. */
export function certificateMark({ theorems }: CertificateComparison, id: string): Content {
  const own = theorems.filter(({ statement }) => statement === id);
  return (
    own.length > 0 &&
    html`<p>${link(`${id}/coq`, 'Parts of it in Coq')}: ${standingOf({ theorems: own })}.</p>`
  );
}

export function certificateSection(
  { files, theorems }: CertificateComparison,
  id: string,
  home: string,
): Content {
  const own = theorems.filter(({ statement }) => statement === id);
  if (own.length === 0) return false;
  const paths = [...new Set(own.map(({ file }) => file))];
  const groups = paths.map((path) => {
    const inFile = own.filter(({ file }) => file === path);
    const written = files.find(({ file }) => file === path);
    const [{ check, standing }] = inFile;
    const badge = verdictBadge(standing === 'unchanged' ? 'pass' : 'inconclusive', STANDINGS[standing]);
    return html`<section class="check">
      <header>
        <h3><code>${path}</code></h3>
        <p>${badge}</p>
      </header>
      <p>${written ? notation(written.scope) : html`Generated from <code>${check}</code>, line for line.`}</p>
      <details>
        <summary>
          ${standing === 'unchanged' ? kindsOf(inFile) : counted(inFile.length, 'statement')}, with their
          assumptions
        </summary>
        ${written && written.definitions.length > 0 && coq(written.definitions.join('\n\n'))}
        ${inFile.map((theorem) => theoremView(theorem, home))}
      </details>
    </section>`;
  });
  return html`<h2 id="${id}/coq">In Coq</h2>
    <p>This run did not start Coq. ${link('coq', 'What the marks mean, and what is still trusted', home)}.</p>
    ${groups}`;
}

function coq(source: string): Markup {
  return html`<pre class="coq"><code>${source}</code></pre>`;
}

const KINDS = {
  content: '',
  routine: 'A routine step, which is not counted: it only rearranges what it assumes.',
  example: 'An example, which is not counted.',
};

function displayed(formulas: ComparedTheorem['formulas']): Content {
  return formulas.map(({ tex }) => prose(`$$${tex}$$`));
}

function theoremView(
  { about, text, formulas, assumptions = [], kind = 'content', axioms, standing }: ComparedTheorem,
  home: string,
): Markup {
  const assumed = assumptions.map(
    ({ words, formulas, text, laws }) =>
      html`<li>
        ${notation(words)} ${laws && link(`coq/${laws}`, 'Read the laws.', home)} ${text && coq(text)}
        ${displayed(formulas)}
      </li>`,
  );
  const rest = formulas.filter(
    ({ id }) => !assumptions.some((one) => one.formulas.some((formula) => formula.id === id)),
  );
  const modules = [...new Set(axioms.map((axiom) => axiom.replace(/^(\w*[iI]nt63\w*)\..*/, '$1.*')))];
  const listed = joined(
    modules.map((axiom) => html`<code>${axiom}</code>`),
    ', ',
  );
  return html`<p><b>${notation(about)}</b> ${KINDS[kind]}</p>
    <div class="theorem">
      <div>
        ${
          assumed.length > 0
            ? html`<p>It assumes:</p>
                <ul>
                  ${assumed}
                </ul>`
            : html`<p>It assumes nothing.</p>`
        }
        ${rest.length > 0 && html`<p>The formulas in its conclusion and its abbreviations:</p>`}
        ${displayed(rest)}
      </div>
      ${coq(text)}
    </div>
    ${standing === 'unchanged' && html`<p class="note">Axioms of its file: ${axioms.length > 0 ? listed : 'none'}.</p>`}`;
}
