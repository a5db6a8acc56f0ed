// A series is one column of a table or, if the table lies on its side, one row.
import { greatestSize, range } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { releaseMemory } from '#text/release-memory';
import { quoted, rounded } from '#text/wording';
import { type Direction, LEAST_SAMPLES, type Table, tooManySamples } from './table.js';

export interface Series {
  readonly file: string;
  readonly name?: string;
  /** Its place in the table, counted from 1. */
  readonly position: number;
  /** Such as `column "u"` or `row 2`. */
  readonly label: string;
  readonly count: number;
  /** NaN where there is no number. */
  at(j: number): number;
  /** Entry j as a text file spells it. */
  written?(j: number): string;
  where(j: number): string;
  /** All entries. Refuses those that are no real numbers within the limits. */
  values(): number[];
}

/** An imaginary part below this fraction of max|u| is what a transform leaves, in double and in single precision. */
const ROUND_OFF = { double: 1e-11, single: 1e-5 };

/** A table with more series than this is not a table of samples. */
const MOST_SERIES = 10_000;

/** Samples run along the longer side, unless a header names the columns. */
export function usualDirection({ rows, columns, text }: Table): Direction {
  // pandas and R name the columns of a table on its side 0, 1, … and V1, V2, …
  const isNamed = text?.names?.slice(1).some((name) => !/^[VX]?\d+$/.test(name)) ?? false;
  return rows >= columns || (rows >= LEAST_SAMPLES && isNamed) ? 'columns' : 'rows';
}

/** The series of a table, each without its first `dropped` entries. */
export function seriesOf(
  table: Table,
  file: string,
  dropped: number = 0,
  direction: Direction = usualDirection(table),
): Series[] {
  const { rows, columns, text } = table;
  const runsDown = direction === 'columns';
  const inUse = (count: number): number[] => range(count).filter((index) => !text?.idle.has(index));
  const first = dropped + (runsDown ? 0 : (text?.skippedCells ?? 0) + Number(text?.idle.has(0) ?? false));
  const count = Math.min(rows, columns) && (runsDown ? rows : columns) - first;
  if (count < LEAST_SAMPLES) {
    throw new InputError(
      `${file}: at least ${LEAST_SAMPLES} samples are needed, and it has ${Math.max(0, count)}.`,
    );
  }
  if (count > LIMITS.samples + 1) throw tooManySamples(file);
  if ((runsDown ? columns : rows) > MOST_SERIES)
    throw new InputError(`${file}: there are more columns than the limit of ${MOST_SERIES}.`);

  return (runsDown ? inUse(columns) : range(rows)).map((index) => {
    const along =
      <Value>(read: (row: number, column: number) => Value) =>
      (j: number): Value =>
        runsDown ? read(first + j, index) : read(index, first + j);
    const checkedAt = along((row, column) => numberAt(table, row, column, file));
    const name = runsDown ? text?.names?.[index] : undefined;
    const series: Series = {
      file,
      name,
      position: index + 1,
      label: `${runsDown ? 'column' : 'row'} ${name ? quoted(name) : index + 1}`,
      count,
      at: along((row, column) => table.at(row, column)),
      written: text && along((row, column) => text.cellAt(row, column)),
      where: along((row, column) => (runsDown ? table.rowName(row) : `column ${column + 1}`)),
      values() {
        if (count > LIMITS.samples) throw tooManySamples(file);
        releaseMemory(count);
        // Filling with a non-integer first makes V8 store plain doubles, which saves memory.
        const values = new Array<number>(count).fill(0.5);
        for (let j = 0; j < count; j++) values[j] = checkedAt(j);
        if (table.imaginaryAt) requireReal(series, values, along(table.imaginaryAt.bind(table)));
        return values;
      },
    };
    return series;
  });
}

function numberAt(table: Table, row: number, column: number, file: string): number {
  const value = table.at(row, column);
  if (Math.abs(value) <= LIMITS.magnitude) return value;
  const cell = Number.isNaN(value) ? table.text?.cellAt(row, column) : undefined;
  const size = Number.isFinite(value)
    ? `larger than the limit of ${LIMITS.magnitude}`
    : 'not a finite number';
  const content = cell ? `holds ${quoted(cell)}, which is not a finite number` : 'is empty';
  const fault = cell === undefined ? `${value} is ${size}` : `cell ${column + 1} ${content}`;
  const across = cell === undefined && table.columns > table.rows ? `, column ${column + 1}` : '';
  // pandas gives its index no name, and may name the columns by their times.
  const advice =
    cell === '' && row + column === 0 && table.columns > 1
      ? ' If the line is a header, set "skip": 1 inside "initial".'
      : '';
  throw new InputError(`${file}, ${table.rowName(row)}${across}: ${fault}.${advice}`);
}

function requireReal(series: Series, real: readonly number[], imaginaryAt: (j: number) => number): void {
  const precision = real.every((value) => value === Math.fround(value)) ? 'single' : 'double';
  const allowed = ROUND_OFF[precision] * greatestSize(real);
  const j = real.findIndex((_, at) => !(Math.abs(imaginaryAt(at)) <= allowed));
  if (j < 0) return;
  throw new InputError(
    `${series.file}, ${series.where(j)}: the imaginary part ${rounded(imaginaryAt(j), 3)} is more than round-off, and u is real. ` +
      'Save the real part, or, if these are Fourier coefficients, their inverse transform.',
  );
}

/** Whether it mostly rises or mostly falls, as an x column does even with a damaged row. */
export function couldBeX(series: Series): boolean {
  const steps = Math.min(series.count - 1, 100);
  const picks = range(steps + 1).map((j) => series.at(Math.round((j * (series.count - 1)) / steps)));
  const signs = picks.slice(1).map((value, j) => Math.sign(value - picks[j]));
  return [1, -1].some((sign) => signs.filter((other) => other === sign).length >= 0.9 * steps);
}
