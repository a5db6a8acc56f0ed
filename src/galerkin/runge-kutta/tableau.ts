import { InputError } from '#errors';
import { evaluateNumber } from '#text/expressions/expression';

/** A Butcher tableau as written. Entries stay expressions, so that they can also be read exactly. */
export interface TableauDefinition {
  readonly name: string;
  readonly a: readonly (readonly (string | number)[])[];
  readonly b: readonly (string | number)[];
  /** The order that its author claims. */
  readonly order?: number;
}

/** A tableau in floating point. It is plain data and can be sent to a worker thread. */
export interface Tableau {
  readonly name: string;
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly definition: TableauDefinition;
}

export function tableauOf(definition: TableauDefinition): Tableau {
  const { name, a, b } = definition;
  if (b.length === 0 || a.length !== b.length || a.some((row) => row.length !== b.length)) {
    throw new InputError(
      `Method "${name}": "b" has ${b.length} entries, so "a" must have ${b.length} rows of ${b.length} entries.`,
    );
  }
  return {
    name,
    a: a.map((row, i) => row.map((entry, j) => evaluateNumber(entry, `method "${name}", a[${i}][${j}]`))),
    b: b.map((entry, i) => evaluateNumber(entry, `method "${name}", b[${i}]`)),
    definition,
  };
}
