// Sorts the lines of a text file into comments, headings and data.
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import { HASHES, isValue, numberIn, SPREADSHEET_ERROR } from './cell.js';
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
  /** The first line below the headings that is nothing but #s, and does not frame a comment. */
  readonly hashes?: Line;
}

const COMMENT = new RegExp(`(?:^"?|\\s)(?!${SPREADSHEET_ERROR.source})(?:#|//|!|%(?!$))|^%`);
const TRAILING_SEPARATORS = /(?<![\s,;|])[\s,;|]+$/;
/** pandas writes a missing value in a single column as "", which is therefore not blank. */
const BLANK = /^(?!""$)[\s,;|"]*$/;
const EMPTY_CELL = '""';
/** pandas calls unnamed columns 0, 1, …, and gives its row numbers no name. */
const NUMBERED_COLUMNS = /^(?:"")?([,;|\t])"?0"?(?:\1"?\d"?)*$/;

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
  refuseScaleFactor(lines, file);
  const first = startOfData(lines);
  if (first < 0) throw noData(lines[lines.length - 1], file);

  const data = lines.slice(first);
  const [from, to] = [data[0].number, data[data.length - 1].number];
  const gaps = written.slice(from, to).flatMap((line, index) => (BLANK.test(line) ? [from + index + 1] : []));
  const headings = lines.slice(0, first).filter((line) => line.text !== EMPTY_CELL);
  return { headings, data, gaps, hashes: loneHashes(written, headings.at(-1)?.number ?? 0) };
}

/** MATLAB's display. Skipping the line as a heading would leave every number wrong by that factor. */
function refuseScaleFactor(lines: readonly Line[], file: string): void {
  for (const { number, text } of lines.filter((line) => line.text.endsWith('*'))) {
    const factor = text.slice(text.lastIndexOf('=') + 1, -1).trim();
    if (numberIn(factor) === undefined) continue;
    throw new InputError(
      `${file}, line ${number}: ${quoted(text.trim())} is the scale factor of MATLAB's display, which also drops digits. ` +
        'Save the values themselves, with writematrix or save -ascii -double.',
    );
  }
}

/** The index of the first line of data, or −1. */
function startOfData(lines: readonly Line[]): number {
  let first = lines.findIndex(({ text }) => text !== EMPTY_CELL && firstWordIn(text) === undefined);
  if (first < 0) return first;
  if (namesColumnsByNumber(lines[first].text, lines.at(first + 1)?.text ?? '')) return first + 1;
  // An empty cell is a blank row above a heading, but a missing value below the last one.
  while (lines[first - 1]?.text === EMPTY_CELL) first--;
  return first;
}

function namesColumnsByNumber(line: string, next: string): boolean {
  const separator = NUMBERED_COLUMNS.exec(line)?.[1];
  if (separator === undefined) return false;
  const cells = next.split(separator);
  return cells[0] !== '' && cells.length === line.split(separator).length;
}

function loneHashes(written: readonly string[], below: number): Line | undefined {
  const isRemark = (line: string = ''): boolean =>
    !BLANK.test(line) && BLANK.test(withoutComment(line)) && !isOnlyHashes(line);
  const index = written.findIndex(
    (line, j) => j >= below && isOnlyHashes(line) && !isRemark(written[j - 1]) && !isRemark(written[j + 1]),
  );
  return index < 0 ? undefined : { number: index + 1, text: wordsOf(written[index])[0] };
}

function isOnlyHashes(line: string): boolean {
  const words = line.includes('###') ? wordsOf(line) : [];
  return words.length === 1 && HASHES.test(words[0]);
}

function withoutComment(line: string): string {
  const start = COMMENT.exec(line)?.index;
  if (start === undefined) return line;
  // Among nothing but numbers, ### is a cell and starts no comment.
  return !isOnlyHashes(line) && firstWordIn(line) === undefined ? line : line.slice(0, start);
}

function wordsOf(line: string): string[] {
  return line.split(/[\s,;|"]+/).filter((word) => word !== '');
}

function firstWordIn(line: string): string | undefined {
  return wordsOf(line).find((word) => !isValue(word));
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
