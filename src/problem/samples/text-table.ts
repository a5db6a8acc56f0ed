import { parse } from 'csv-parse/sync';
import { range } from '#arrays';
import { InputError } from '#errors';
import { quoted, type Warn } from '#text/wording';
import { isValue, numberIn } from './cell.js';
import { headerCells } from './headings.js';
import { type Line, linesOf } from './lines.js';
import { startsWithRowNumbers } from './row-numbers.js';
import { type Separator, separatorOf } from './separator.js';
import { checkFirstCell, checkSkippedLines } from './single-series.js';
import type { Table } from './table.js';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** It may hold a decimal comma, but no other separator. */
const QUOTED_CELL = /"[^",;|]*(?:,[^",;|]*)?"/g;

type Refuse = (line: number, reason: string) => InputError;

/** The numbers of a text file, without its comments, headings and blank rows. */
export function textTable(text: string, file: string, warn: Warn): Table {
  const refusal: Refuse = (line, reason) => new InputError(`${file}, line ${line}: ${reason}.`);
  const lines = linesOf(text, file);
  const separator = separatorOf(lines, file);
  const unclosed = lines.data.find((line) => line.text.replace(QUOTED_CELL, '').includes('"'));
  if (unclosed) throw refusal(unclosed.number, 'each number in quotes needs a pair of its own');
  const rows = rowsOf(lines.data, separator);
  const width = commonWidth(rows, refusal);
  const header = headerCells(lines.headings, { file, separator, width }, warn);
  const isNumbered = startsWithRowNumbers(
    { file, lines, header, rows: rows.map(({ cells }) => cells) },
    warn,
  );
  const names = isNumbered && header.length === width - 1 ? ['', ...header] : header;
  const columns = columnsInUse(rows, names.length === width ? names : [], isNumbered);
  requireOneDecimalMark(rows, refusal);

  if (columns.length === 1) checkSkippedLines(lines, file, warn);
  if (width === 1 || rows.length === 1)
    checkFirstCell(
      rows.flatMap(({ cells }) => cells),
      lines,
      file,
      warn,
    );
  return {
    rows: rows.length,
    columns: columns.length,
    rowName: (row) => `line ${rows[row].line}`,
    at(row, column) {
      const cell = rows[row].cells[columns[column]];
      const value = numberIn(cell);
      if (value !== undefined) return value;
      const fault = cell === '' ? 'is empty' : `holds ${quoted(cell)}, which is not a finite number`;
      throw refusal(rows[row].line, `cell ${columns[column] + 1} ${fault}`);
    },
  };
}

function rowsOf(lines: readonly Line[], separator: Separator): Row[] {
  // Quotes matter only where commas separate: they protect a decimal comma.
  const texts = lines.map(({ text }) =>
    separator === ','
      ? text
          .split('"')
          .map((part) => part.trim())
          .join('"')
      : text.replaceAll('"', ''),
  );
  const joined = texts
    .map((text) => (separator === ' ' ? text.trim().replace(/\s+/g, ' ') : text))
    .join('\n');
  const options = {
    delimiter: separator,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
  };
  return parse(`${joined}\n`, options).map((cells, index) => ({
    line: lines[index].number,
    cells: cells.map((cell) => cell.trim()),
  }));
}

function commonWidth(rows: readonly Row[], refusal: Refuse): number {
  const widths = rows.map(({ cells }) => cells.length);
  const width = [...widths].sort((a, b) => a - b)[rows.length >> 1];
  const odd = rows.find(({ cells }) => cells.length !== width);
  if (!odd) return width;
  const word = odd.cells.find((cell) => cell !== '' && !isValue(cell));
  if (word)
    throw refusal(odd.line, `${quoted(word)} is not a number. If the line is a comment, start it with #`);
  const cause = odd.cells.length < width ? 'a cell is empty or missing' : 'there are too many cells';
  throw refusal(odd.line, `${cause}: this line has ${odd.cells.length}, and most have ${width}`);
}

/** In the order x, u. Left out are empty columns and row numbers. */
function columnsInUse(rows: readonly Row[], names: readonly string[], isNumbered: boolean): number[] {
  const all = range(rows[0].cells.length);
  if (rows.length <= 2) return all;
  const used = all
    .slice(isNumbered ? 1 : 0)
    .filter((column) => rows.some(({ cells }) => cells[column] !== ''));
  return used.length === 2 && /^x\b/i.test(names[used[1]] ?? '') ? used.reverse() : used;
}

/** Beside 0,5 the cell 1.234 may mean 1234. */
function requireOneDecimalMark(rows: readonly Row[], refusal: Refuse): void {
  const [points, commas] = ['.', ','].map((mark) =>
    rows.filter(({ cells }) => cells.some((cell) => cell.includes(mark) && isValue(cell))),
  );
  if (points.length === 0 || commas.length === 0) return;
  const [rare, usual, mark] =
    points.length < commas.length ? [points, commas, 'point'] : [commas, points, 'comma'];
  throw refusal(
    rare[0].line,
    `a number has a ${mark}, but line ${usual[0].line} has the other decimal mark. Use one kind`,
  );
}
