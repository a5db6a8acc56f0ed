import type { Static, TSchema } from '@sinclair/typebox';
import { InputError } from '#errors';
import { evaluateNumber } from '../expressions/expression.js';
import { LIMITS } from '../limits.js';
import { explain } from './explain.js';
import { violations } from './schema.js';

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

/** A JSON value that a user wrote, with the file and line of each part for error messages. */
export class Document {
  constructor(
    private readonly value: unknown,
    /** The file and line of a part. A library caller's object has neither. */
    private readonly locate: (path: Path) => string = () => '',
  ) {}

  /** Such as: problem.json, line 4: "noise.sigma[2]" */
  place(path: Path): string {
    const key = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('');
    const subject = path.length > 0 ? `"${key.slice(1)}"` : 'the top level';
    return [this.locate(path), subject].filter(Boolean).join(': ');
  }

  /** Whether the top level is an object with all of these keys. */
  has(...keys: string[]): boolean {
    const { value } = this;
    return typeof value === 'object' && value !== null && keys.every((key) => Object.hasOwn(value, key));
  }

  /** `predicate` completes a sentence about the part at `path`. */
  refusal(path: Path, predicate: string): InputError {
    return new InputError(`${this.place(path)} ${predicate}`);
  }

  conformingTo<Schema extends TSchema>(schema: Schema): Static<Schema> {
    const [first] = violations(schema, this.value);
    if (!first) return this.value;
    const { path, predicate } = explain(first);
    throw this.refusal(path, predicate);
  }

  number(entry: number | string, path: Path): number {
    const value = evaluateNumber(entry, () => this.place(path));
    if (Math.abs(value) <= LIMITS.magnitude) return value;
    throw this.refusal(path, `is ${value}, and the limit on the size of a number is ${LIMITS.magnitude}.`);
  }

  numbers(entries: readonly (number | string)[], path: Path, most: number): number[] {
    if (entries.length > most)
      throw this.refusal(path, `has ${entries.length} entries, and the limit is ${most}.`);
    return entries.map((entry, index) => this.number(entry, [...path, index]));
  }

  positive(entry: number | string, path: Path): number {
    const [value, least] = [this.number(entry, path), 1 / LIMITS.magnitude];
    if (value >= least) return value;
    throw this.refusal(
      path,
      `must be ${value > 0 ? `at least ${least.toPrecision(1)}` : 'positive'}, not ${value}.`,
    );
  }

  whole(entry: number | string, path: Path, least: number, most: number): number {
    const value = this.number(entry, path);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.refusal(path, `must be a whole number from ${least} to the limit of ${most}, not ${value}.`);
  }
}
