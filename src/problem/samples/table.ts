import { InputError } from '#errors';
import { LIMITS } from '#text/limits';

export const LEAST_SAMPLES = 3;

/** A rectangle of numbers from a file. Cells are read only when they are asked for. */
export interface Table {
  readonly rows: number;
  readonly columns: number;
  /** The real part. NaN for a cell that holds no number. */
  at(row: number, column: number): number;
  imaginaryAt?(row: number, column: number): number;
  /** Such as "line 7". */
  rowName(row: number): string;
  readonly text?: TextOfTable;
}

/** Information that only a text file has. */
export interface TextOfTable {
  cellAt(row: number, column: number): string;
  /** One for each column, if there is a header. */
  readonly names?: readonly string[];
  /** The columns that hold nothing, or R's row names. */
  readonly idle: ReadonlySet<number>;
  /** Whether the first row is known to be data, looks like data, or may equally be a header. */
  readonly start: 'known' | 'likely data' | 'open';
  /** The cells at the start of each row that the user has said to skip. */
  readonly skippedCells: number;
}

/** One of the named things in a file. */
export interface Variable {
  readonly name: string;
  /** Missing unless it is a plain array of numbers. */
  readonly shape?: readonly number[];
  readonly content?: Content;
  /** What a struct or a cell array holds, named as in ".u", "(2)" or "{2}". */
  parts?(): Variable[];
  table(): Table;
}

/** What a variable is, if it is not a plain array of numbers. */
export interface Content {
  /** Such as "a struct". */
  readonly kind: string;
  /** How to save it instead. Only what may hold samples that we cannot read has this. */
  readonly remedy?: string;
}

export type Direction = 'columns' | 'rows';

/** What the problem says about its sample file. */
export interface Choices {
  readonly variable?: string;
  /** A name, or a number counted from 1. */
  readonly column?: string | number;
  /** The same for x, or false if the file holds none. */
  readonly x?: string | number | false;
  /** Whether each column or each row of a matrix runs along x. */
  readonly along?: Direction;
  /** How many numbers at the start are no samples. */
  readonly skip?: number;
  readonly length?: number;
}

export interface Samples {
  readonly file: string;
  readonly x?: readonly number[];
  readonly u: readonly number[];
  /** Where sample j stands in the file, such as "line 7". */
  readonly where: (j: number) => string;
  /** Which part of the file u is, such as `column "u"`, if it has several. */
  readonly part?: string;
}

export function entriesIn(shape: readonly number[]): number {
  return shape.reduce((product, extent) => product * extent, 1);
}

export function tooManySamples(file: string): InputError {
  return new InputError(`${file}: the file is longer than the limit of ${LIMITS.samples} samples.`);
}
