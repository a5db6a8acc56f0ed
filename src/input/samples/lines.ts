// Sorts the lines of a text file into comments, headings and data.
import { InputError } from '../../errors.js';
import { LIMITS } from '../limits.js';
import { quoted } from '../wording.js';
import { isValue, SPREADSHEET_ERROR } from './cell.js';
import { tooManySamples } from './table.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

export interface Lines {
  /** The lines of text above the data. The last may name the columns. */
  readonly headings: readonly Line[];
  readonly data: readonly Line[];
  /** The numbers of the empty lines between the first and the last line of data. */
  readonly gaps: readonly number[];
}

const COMMENT = new RegExp(`(?:^"?|\\s)(?!${SPREADSHEET_ERROR.source})(?:#|//|!|%(?!$))|^%`);
const TRAILING_SEPARATORS = /(?<![\s,;|])[\s,;|]+$/;
/** pandas writes a missing value in a single column as "", which is therefore not blank. */
const BLANK = /^(?!""$)[\s,;|"]*$/;

export function linesOf(text: string, file: string): Lines {
  requireWithinLimit(text, file);
  const written = text
    .replace(/[\u200b-\u200f\u2060]/g, '')
    .replace(/[^\S\n\t]/g, ' ')
    .replace(/[−–]/g, '-')
    .split('\n');
  const lines = written
    .map((line, index) => ({
      number: index + 1,
      text: withoutComment(line).replace(TRAILING_SEPARATORS, ''),
    }))
    .filter((line) => !BLANK.test(line.text));
  const first = lines.findIndex((line) => firstWordIn(line.text) === undefined);
  if (first < 0) throw noData(lines[lines.length - 1], file);

  const data = lines.slice(first);
  const [from, to] = [data[0].number, data[data.length - 1].number];
  const gaps = written.slice(from, to).flatMap((line, index) => (BLANK.test(line) ? [from + index + 1] : []));
  return { headings: lines.slice(0, first), data, gaps };
}

function withoutComment(line: string): string {
  return line.slice(0, COMMENT.exec(line)?.index);
}

function firstWordIn(line: string): string | undefined {
  return line.split(/[\s,;|"]+/).find((word) => word !== '' && !isValue(word));
}

function noData(last: Line | undefined, file: string): InputError {
  const example = last ? ` (line ${last.number} holds ${quoted(firstWordIn(last.text) ?? '')})` : '';
  return new InputError(
    `${file}: no line holds only numbers${example}. Give one column (u) or two (x and u).`,
  );
}

/** A quick count before anything is parsed. A row of x and u with decimal commas counts 5: four words, one line. */
function requireWithinLimit(text: string, file: string): void {
  const piece = /[^\s,;|]+|\n/g;
  for (let count = 0; piece.test(text); count++) if (count > 6 * LIMITS.samples) throw tooManySamples(file);
}
