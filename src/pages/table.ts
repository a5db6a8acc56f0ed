import { typesetNumber } from '#text/format';
import { type Content, html, type Markup } from './html.js';
import { notation } from './notation.js';

/** A `Table` of a check, or one whose cells hold markup. */
export interface TableContent {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Content[])[];
}

/** Numbers are set flush right, with six significant digits. A wide table scrolls by itself. */
export function table({ title, columns, rows }: TableContent): Markup {
  const [name, ...remarks] = title.split(/(?<=\.) (?=[A-Z])/);
  const alignment = columns.map((_, j) =>
    rows.some((row) => typeof row[j] === 'number') ? 'number' : 'text',
  );
  const cell = (content: Content, j: number): Markup =>
    html`<td class="${alignment[j]}">
      ${typeof content === 'number' ? typesetNumber(content, 6) : content}
    </td>`;
  const heading = (column: string, j: number): Markup =>
    column ? html`<th scope="col" class="${alignment[j]}">${notation(column)}</th>` : html`<td></td>`;
  return html`<div class="scrolls" tabindex="0">
    <table>
      <caption>
        <b>${notation(name)}</b>
        ${notation(remarks.join(' '))}
      </caption>
      <thead>
        <tr>
          ${columns.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** Named values. Those that are `undefined` or `false` are left out. */
export function facts(values: Readonly<Record<string, Content>>): Markup {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return html`<dl class="facts">
    ${entries.map(
      ([name, value]) =>
        html`<dt>${notation(name)}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

/** A command line, which one click selects. */
export function command(line: string): Markup {
  return html`<code class="command">${line}</code>`;
}
