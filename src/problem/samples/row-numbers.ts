// pandas and R put row numbers before the data. Taken for x, they would give a wrong period.
import type { Warn } from '#text/wording';
import type { Lines } from './lines.js';

export interface Columns {
  readonly file: string;
  readonly lines: Lines;
  /** The cells of the last heading. */
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** R quotes the name of a row, and not the numbers after it. */
const ROW_NAME = /^\s*"\d+"[^"]+$/;

export function startsWithRowNumbers({ file, lines, header, rows }: Columns, warn: Warn): boolean {
  const width = rows[0].length;
  if (width === 1 || rows.length <= 2) return false;
  const start = Number(rows[0][0]);
  const counts = rows.every((cells, j) => cells[0] === String(start + j));
  if (header.length === width) return counts && header[0] === '';

  const heading = header.length === width - 1 ? lines.headings.at(-1) : undefined;
  if (lines.data.every(({ text }) => ROW_NAME.test(text))) return counts || heading !== undefined;
  if (!counts || !heading) return false;
  const isNameLeftOut = heading.text.startsWith('\t') && !lines.data[0].text.startsWith('\t');
  if (isNameLeftOut || width === 3) return true;
  if (start === 0 || start === 1) {
    warn(
      `${file}, line ${heading.number}: there is one name above two columns, and the first column is taken as x. ` +
        'If it holds row numbers, remove it; if not, name both columns.',
    );
  }
  return false;
}
