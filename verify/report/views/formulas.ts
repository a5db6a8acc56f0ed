import { type Content, formula, html, joined, type Markup } from '#pages';
import type { ListedFormula } from '#spec/schemas/formulas';
import { counted } from '#text/format';
import { link } from './badges.js';
import { words } from './words.js';

const ORIGINS = { paper: 'the paper’s', altered: 'altered', ours: 'ours' };

/** Every formula under its id, with its place and origin, the text to amend and the checks that read it. */
export function formulasView(formulas: readonly ListedFormula[], run: ReadonlySet<string>): Markup {
  const unread = formulas.filter(({ checked }) => !checked).length;
  const from = (origin: string): number => formulas.filter((one) => one.origin === origin).length;
  const entry = ({
    id,
    role,
    text,
    tex,
    checks,
    amends,
    place = '',
    origin,
    reason,
  }: ListedFormula): Markup =>
    html`<li id="formula-${id}">
      <p class="kicker">
        <code>${id}</code
        ><br />${place}<br />${role}${origin && `, ${ORIGINS[origin]}`}${amends && html`, <b>amended</b>`}
      </p>
      <div>
        ${formula(tex, true)}
        <p class="covers">
          <code>${text}</code><br />
          ${amends && html`${origin === 'paper' ? 'The paper has' : 'It replaces'} <code>${amends}</code><br />`}
          ${reason && html`${words(reason)}<br />`}
          ${checks.length === 0 ? html`<b>Read by no check.</b>` : ['Read by ', joined(checks.map(reader), ', '), '.']}
        </p>
      </div>
    </li>`;
  const reader = (id: string): Content => (run.has(id) ? link(id) : `${id} (not run)`);
  return html`<h1>The formulas</h1>
    <p class="lede">
      Each of these ${counted(formulas.length, 'formula')} is written once. The pages typeset that text, and
      the checks prove or evaluate it.
      ${unread > 0 && `No check reads ${unread} of them, and they are marked wherever they stand.`} To try a
      change, give <code>wavecheck verify --amend</code> a file that reads <code>{"ID": "new text"}</code>.
    </p>
    <p>
      ${from('paper')} are the paper’s own, up to notation: we drop indices and arguments that do not vary,
      write differentials as rates and matrices by their entries, let a defined symbol stand for its value,
      and take a chain of relations link by link. ${from('altered')} are altered, and each says how and why.
      ${from('ours')} are ours, and are listed with the passage that they serve.
    </p>
    <ul class="equations">
      ${formulas.map(entry)}
    </ul>`;
}

/** What the run judged in place of the paper's formulas. */
export function amendmentsView(formulas: readonly ListedFormula[] = []): Content {
  const amended = formulas.filter(({ amends }) => amends);
  return (
    amended.length > 0 &&
    html`<section class="notice">
      <p><b>This report judges an amended paper.</b></p>
      ${amended.map(
        ({ id, tex, amends }) =>
          html`<p>
            In place of <code>${amends}</code>, ${link(`formula-${id}`, id)} reads ${formula(tex, true)}
          </p>`,
      )}
    </section>`
  );
}
