import { printable } from './format.js';

type Cell = string | number | boolean | null | undefined;

/** RFC 4180. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = printable(cell).replace(/^(?=\s*[=+@-]|\t)/, "'");
  // Some spreadsheets split at semicolons and tabs too.
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A header and rows, from columns of one length. Numbers keep every bit; a missing one leaves its cell empty. */
export function csvText(columns: Readonly<Record<string, ArrayLike<Cell>>>): string {
  const values = Object.values(columns);
  const rowAt = (row: number): Cell[] =>
    values.map((column) => (Number.isNaN(column[row]) ? null : column[row]));
  return csv([Object.keys(columns), ...Array.from(values[0], (_, row) => rowAt(row))]);
}
