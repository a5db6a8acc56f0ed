import { range } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';

export const LEAST_SAMPLES = 3;

/** A rectangle of numbers from a file. */
export interface Table {
  readonly rows: number;
  readonly columns: number;
  at(row: number, column: number): number;
  /** Such as "line 7". */
  rowName(row: number): string;
}

export interface Samples {
  readonly file: string;
  readonly x?: readonly number[];
  readonly u: readonly number[];
  /** Where sample j stands in the file, such as "line 7". */
  readonly where: (j: number) => string;
}

/** u, or x and u, whether they run down the table or across it. */
export function samplesOf(table: Table, file: string): Samples {
  const runsDown = table.columns <= 2 && (table.rows > 2 || table.rows >= table.columns);
  const [count, series] = runsDown ? [table.rows, table.columns] : [table.columns, table.rows];
  if (series > 2) {
    throw new InputError(
      `${file}, ${table.rowName(0)}: there are ${table.columns} columns. Give one (u) or two (x and u).`,
    );
  }
  if (series === 0 || count < LEAST_SAMPLES) {
    throw new InputError(
      `${file}: at least ${LEAST_SAMPLES} samples are needed, and it has ${series && count}.`,
    );
  }
  if (count > LIMITS.samples) throw tooManySamples(file);

  const where = (j: number): string => (runsDown ? table.rowName(j) : `column ${j + 1}`);
  const read = (index: number): number[] =>
    range(count).map((j) => {
      const value = runsDown ? table.at(j, index) : table.at(index, j);
      if (Math.abs(value) <= LIMITS.magnitude) return value;
      const fault = Number.isFinite(value)
        ? `larger than the limit of ${LIMITS.magnitude}`
        : 'not a finite number';
      throw new InputError(`${file}, ${where(j)}: ${value} is ${fault}.`);
    });
  return { file, x: series === 2 ? read(0) : undefined, u: read(series - 1), where };
}

export function tooManySamples(file: string): InputError {
  return new InputError(`${file}: the file is longer than the limit of ${LIMITS.samples} samples.`);
}
