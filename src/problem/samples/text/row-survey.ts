// One pass over the rows of a text file, which finds their common width and refuses a row that is out of line.
import { range } from '#arrays';
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import { imaginaryIn, isValue } from './cell.js';
import type { Line } from './lines.js';

export interface Rows {
  readonly count: number;
  readonly lineAt: (row: number) => Line;
  readonly cellsAt: (row: number) => readonly string[];
}

export interface Survey {
  readonly width: number;
  readonly emptyColumns: readonly number[];
  /** R quotes the name of a row, and not the numbers after it. */
  readonly hasRowNames: boolean;
  readonly isComplex: boolean;
}

/** A cell in quotes. It may contain a decimal comma, but no other separator. */
const QUOTED_CELL = /"[^",;|]*(?:,[^",;|]*)?"/g;
const ROW_NAME = /^\s*"\d+"[\s,;](?!\s*"[-+.\d])/;

type Refuse = (row: number, reason: string) => InputError;

/** Below a header of `namedWidth` cells, rows may hold text, and may stop short. */
export function surveyRows(rows: Rows, file: string, namedWidth: number = 0): Survey {
  const refusal: Refuse = (row, reason) =>
    new InputError(`${file}, line ${rows.lineAt(row).number}: ${reason}.`);
  const widths = new Uint32Array(rows.count);
  const filled: boolean[] = [];
  const marks = [...'.,'].map((sign) => ({ sign, rows: 0, first: 0 }));
  let [hasRowNames, isComplex] = [true, false];
  for (let row = 0; row < rows.count; row++) {
    const [{ text }, cells] = [rows.lineAt(row), rows.cellsAt(row)];
    if (!namedWidth && text.includes('"') && text.replace(QUOTED_CELL, '').includes('"'))
      throw refusal(row, 'each number in quotes needs a pair of its own');
    widths[row] = Math.max(cells.length, namedWidth);
    cells.forEach((cell, column) => (filled[column] ||= cell !== ''));
    for (const mark of marks)
      if (cells.some((cell) => cell.includes(mark.sign) && isValue(cell)) && mark.rows++ === 0)
        mark.first = row;
    hasRowNames &&= ROW_NAME.test(text);
    isComplex ||= /[ij]/i.test(text) && cells.some((cell) => imaginaryIn(cell) !== 0);
  }

  const width = widths.toSorted()[rows.count >> 1];
  const odd = widths.findIndex((other) => other !== width);
  if (odd >= 0)
    throw refusal(
      odd,
      faultOfWidth(rows.cellsAt(odd), width) +
        (odd === 0 ? '. If it is not data, set "skip": 1 inside "initial"' : ''),
    );
  // Mixed decimal marks are refused: in a file that has 0,5, the cell 1.234 may mean 1234.
  const [rare, usual] = marks[0].rows < marks[1].rows ? marks : marks.reverse();
  if (rare.rows > 0) {
    const other = `line ${rows.lineAt(usual.first).number} has the other decimal mark`;
    throw refusal(
      rare.first,
      `a number has a ${rare.sign === '.' ? 'point' : 'comma'}, but ${other}. Use one kind`,
    );
  }
  const emptyColumns = rows.count > 2 ? range(width).filter((column) => !filled[column]) : [];
  return { width, emptyColumns, hasRowNames, isComplex };
}

function faultOfWidth(cells: readonly string[], width: number): string {
  const word = cells.find((cell) => cell !== '' && !isValue(cell));
  if (word) return `${quoted(word)} is not a number. If the line is a comment, start it with #`;
  const cause = cells.length < width ? 'a cell is empty or missing' : 'there are too many cells';
  return `${cause}: this line has ${cells.length}, and most have ${width}`;
}
