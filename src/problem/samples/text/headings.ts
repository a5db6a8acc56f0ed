// Text above the data is skipped. A damaged row must not pass for such text, or a sample would be lost.
import { InputError } from '#errors';
import { quoted, type Warn } from '#text/wording';
import { isValue } from './cell.js';
import type { Line } from './lines.js';
import { cellsOf, type Separator } from './separator.js';

export interface Layout {
  readonly file: string;
  readonly separator: Separator;
  /** The number of cells in a row of data. */
  readonly width: number;
}

/** Mistyped numbers: 0.5x, O.5 or (0.5), and in a first cell also 12x or (12). Dates and times do not count. */
const DAMAGED_FRACTION = /^[^\s=_\p{Nd}]{0,2}\p{Nd}*[.,．]\p{Nd}\S*$/u;
const DAMAGED_WHOLE = /^[^\s\p{L}\p{Nd}]{0,2}\p{Nd}\S*$/u;
const DATE_OR_TIME = /^\d{1,4}([-/.])\d\d?\1\d{2,4}|^\d\d?:\d\d/;
/** Marks for a missing number, such as the stars of a Fortran overflow. Three or more dashes are a ruled line. */
const PLACEHOLDER = /^(?:\*+|--?|—|\?+|\.+)$/;

export function checkHeadings(headings: readonly Line[], layout: Layout, warn: Warn): void {
  const { file, width } = layout;
  const last = headings.at(-1);
  for (const heading of headings) refuseDamagedRow(heading, layout, heading === last);
  refusePlaceholders(headings, layout);
  if (!last) return;

  const place = `${file}, line ${last.number}`;
  if (width === 1 && /^\W*x["\s]*[,;\t]["\s]*\w/i.test(last.text)) {
    throw new InputError(`${place}: the heading names x and a second column, but that column is empty.`);
  }
  if (/^[^=:]*\s[+-]?\d*[.,]\d+(e[+-]?\d+)?$/i.test(last.text.trim())) {
    warn(`${place}: ${quoted(last.text)} is skipped as a heading, although it ends in a number.`);
  }
}

function refusePlaceholders(headings: readonly Line[], layout: Layout): void {
  const isRow = (line: Line): boolean => {
    const cells = cellsOf(line.text, layout.separator);
    return cells.length === layout.width && cells.every((cell) => PLACEHOLDER.test(cell) || isValue(cell));
  };
  const start = headings.findLastIndex((line) => !isRow(line)) + 1;
  // A line of stars that also appears above the title is part of a decorative box, not a row.
  const above = new Set(headings.slice(0, start).map(({ text }) => text));
  for (const line of headings.slice(start)) {
    const mark = cellsOf(line.text, layout.separator).find((cell) => PLACEHOLDER.test(cell));
    if (mark === undefined || above.has(line.text)) continue;
    throw new InputError(
      `${layout.file}, line ${line.number}: ${quoted(mark)} stands where a number is missing. If the line is a heading, start it with #.`,
    );
  }
}

function refuseDamagedRow(line: Line, layout: Layout, touchesData: boolean): void {
  const cells = cellsOf(line.text, layout.separator);
  if (layout.width > 1 && cells.length > layout.width && cells.slice(0, layout.width).every(isValue)) {
    throw new InputError(
      `${layout.file}, line ${line.number}: this row has text after its numbers. If the line is a heading, start it with #. ` +
        'If the text is a further column, give the name of the "column" that holds u, inside "initial".',
    );
  }
  if (cells.length !== layout.width || cells.some((cell) => DATE_OR_TIME.test(cell))) return;
  // The other columns may be named by their times.
  if (cells[0] === 'x') return;
  // A setting such as "speed,1.2" is told from a row by standing apart from the data, or by its = or :
  const isSetting = /^\p{L}[\p{L}\d_ ]*$/u.test(cells[0]) ? !touchesData : /[=:]/.test(cells[0]);
  const isRow = DAMAGED_WHOLE.test(cells[0]) || cells.some((cell) => DAMAGED_FRACTION.test(cell));
  if (isSetting || !isRow) return;
  const word = cells.find((cell) => !isValue(cell)) ?? line.text;
  throw new InputError(
    `${layout.file}, line ${line.number}: ${quoted(word)} is not a number. If the line is a heading, start it with #.`,
  );
}
