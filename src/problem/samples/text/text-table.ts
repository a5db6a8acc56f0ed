import { range } from '#arrays';
import { InputError } from '#errors';
import { quoted, type Warn } from '#text/wording';
import { NAME_OF_ROW_NUMBERS } from '../names.js';
import { type Choices, LEAST_SAMPLES, type Table } from '../table.js';
import { imaginaryIn, numberIn } from './cell.js';
import { columnNames } from './column-names.js';
import { checkHeadings } from './headings.js';
import { EMPTY_CELL, type Line, type Lines, linesOf } from './lines.js';
import { type Rows, surveyRows } from './row-survey.js';
import { cellsOf, type Separator, separatorOf } from './separator.js';
import { startOfData } from './start-of-data.js';

/** This many lines, spread over the file, show its separator. */
const LINES_SAMPLED = 2000;
const WIDE = { from: 200, rowsKept: 256, cellsKept: 2 ** 20 };

/** The numbers of a text file, without its comments, headings and blank rows. */
export function textTable(
  text: string,
  file: string,
  warn: Warn,
  choices: Choices,
  linesAbove: number = 0,
): Table {
  const lines = linesOf(text, file, linesAbove);
  const start = startOfData(lines, file, choices);
  const headings = range(start.first)
    .map(lines.at)
    .filter((line) => line.text !== EMPTY_CELL);
  const heading = headings.at(-1);
  const skipped = skippedAtStart(lines, start.first, choices);
  const first = start.first + skipped.lines;

  const count = lines.count - first;
  const stride = Math.ceil(count / LINES_SAMPLED);
  const data = range(Math.ceil(count / stride)).map((j) => lines.at(first + j * stride));
  const separator = start.separator ?? separatorOf({ heading, data }, file);
  const rows = rowsOf(lines, first, separator);
  const header = heading ? cellsOf(heading.text, separator) : [];
  const { width, emptyColumns, hasRowNames, isComplex } = surveyRows(
    rows,
    file,
    start.separator && separator !== ' ' ? header.length : start.separator && 1,
  );
  const layout = { file, separator, width };
  checkHeadings(
    start.separator ? headings.slice(0, -1) : headings,
    layout,
    start.separator ? () => undefined : warn,
  );
  const names = columnNames(
    { headings, comments: lines.comments, firstRow: data[0], rows: count },
    layout,
    choices,
  );

  const isAcross = count < width && (count < LEAST_SAMPLES || header[1] === '0');
  // In a tall table, row numbers are recognised by their values. A wide one may have one row, so its header decides.
  const hasIndex =
    isAcross &&
    header.length === width &&
    (header[0] === '' || (NAME_OF_ROW_NUMBERS.test(header[0]) && header[1] === '0'));
  const startsWithRowName =
    hasIndex || (hasRowNames && (header.length === width - 1 || !(heading || isAcross) || header[0] === ''));
  const idle = new Set([...emptyColumns, ...(startsWithRowName && width > 1 ? [0] : [])]);
  if (width - idle.size === 1) checkSkippedLines(lines, rows, heading?.number ?? 0, file, warn);

  const isKnown = choices.skip !== undefined || skipped.lines > 0 || startsWithRowName || header[0] === '';
  // What pandas writes has neither a line of names above its own header nor an indent.
  const isLikelyData = header.length === width || /^\s/.test(data[0].text);
  const cellAt = (row: number, column: number): string => rows.cellsAt(row)[column] ?? '';
  return {
    rows: count,
    columns: width,
    at: (row, column) => numberIn(cellAt(row, column)) ?? NaN,
    imaginaryAt: isComplex ? (row, column) => imaginaryIn(cellAt(row, column)) : undefined,
    rowName: (row) => `line ${rows.lineAt(row).number}`,
    text: {
      cellAt,
      names: startsWithRowName && header.length === width - 1 ? ['', ...header] : names,
      idle,
      start: isKnown ? 'known' : isLikelyData ? 'likely data' : 'open',
      skippedCells: skipped.cells,
    },
  };
}

/**
 * How much to skip. "skip" counts lines, or cells if the samples run along a row. Without it, a first line is skipped
 * if it gives the number of rows or cells below.
 */
function skippedAtStart(
  lines: Lines,
  first: number,
  { skip, along }: Choices,
): { lines: number; cells: number } {
  const below = lines.count - first - 1;
  const wordsAt = (index: number): string[] =>
    lines
      .at(index)
      .text.trim()
      .split(/[\s,;|]+/);
  if (skip === 0 || below === 0 || along === 'rows') return { lines: 0, cells: skip ?? 0 };
  const [words, next] = [wordsAt(first), wordsAt(first + 1)];
  if (skip !== undefined) {
    const isAcross = below < Math.max(skip, LEAST_SAMPLES - 1) && words.length === next.length;
    return isAcross || skip > below ? { lines: 0, cells: skip } : { lines: skip, cells: 0 };
  }
  // Above a single column, or with a comma in it, the line looks like a row, and only the values can tell.
  const isSingleColumn = /^\s*[+-]?\d*[.,]?\d*(?:[ed][+-]?\d+)?$/i.test(lines.at(first + 1).text);
  if (isSingleColumn || !/^\s*\d+(?:\s+\d+)?$/.test(lines.at(first).text)) return { lines: 0, cells: 0 };
  const [count, width] = words.map(Number);
  const isShape = width === undefined || (width === next.length && count > 2 * Math.abs(Number(next[0])));
  // With a repeated end point, the count may be that of the intervals.
  const counts = [0, 1].includes((below < LEAST_SAMPLES ? next.length : below) - count);
  return { lines: Number(isShape && counts && count >= LEAST_SAMPLES), cells: 0 };
}

/**
 * The row last asked for is kept, since a series that runs across asks for it once for each sample.
 * So are some wide rows, since the search for x asks for the same ones in each column.
 */
function rowsOf(lines: Lines, first: number, separator: Separator): Rows {
  const wide = new Map<number, [Line, string[]]>();
  let [kept, line, cells] = [-1, lines.at(first), ['']];
  const moveTo = (row: number): void => {
    if (row === kept) return;
    kept = row;
    line = wide.get(row)?.[0] ?? lines.at(first + row);
    cells = wide.get(row)?.[1] ?? cellsOf(line.text, separator);
    if (cells.length < WIDE.from) return;
    if (wide.size > Math.min(WIDE.rowsKept, WIDE.cellsKept / cells.length)) wide.clear();
    wide.set(row, [line, cells]);
  };
  return {
    count: lines.count - first,
    lineAt(row) {
      moveTo(row);
      return line;
    },
    cellsAt(row) {
      moveTo(row);
      return cells;
    },
  };
}

/** Checks for lines that may be lost samples. Without an x column, no gap in the grid would reveal them. */
function checkSkippedLines(lines: Lines, rows: Rows, lastHeading: number, file: string, warn: Warn): void {
  const hashes = lines.hashes.find(({ number }) => number > lastHeading);
  if (hashes) {
    throw new InputError(
      `${file}, line ${hashes.number}: ${quoted(hashes.text)} is how a spreadsheet shows a number too wide for its column. ` +
        'Put the number there or, if the line is a comment, remove it.',
    );
  }
  const [from, to] = [0, rows.count - 1].map((row) => rows.lineAt(row).number);
  const gaps = lines.blanks.filter((number) => number > from && number < to);
  const isDoubleSpaced = gaps.length === rows.count - 1;
  if (gaps.length > 0 && !isDoubleSpaced)
    warn(
      `${file}, line ${gaps[0]}: blank lines are skipped. If a value is missing here, the others are shifted.`,
    );
}
