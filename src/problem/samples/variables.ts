// The variables of a file, with what its structs and cell arrays hold, under the names that MATLAB would use.
import { range } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { tooManyVariables } from './arrays/compression.js';
import type { Content, Variable } from './table.js';

export const CONTENTS = {
  struct: { kind: 'a struct' },
  cell: { kind: 'a cell array' },
  text: { kind: 'text' },
  logical: { kind: 'logical' },
  function: { kind: 'a function' },
  sparse: { kind: 'a sparse matrix', remedy: 'Save full(…) of it' },
  object: { kind: 'an object', remedy: 'Save its numbers as a plain array' },
} satisfies Record<string, Content>;

export interface Placed extends Variable {
  /** The struct or cell array that holds it. */
  readonly holder?: Placed;
  /** "u" for the field "old.u". */
  readonly ownName: string;
  readonly isRepeated: boolean;
}

export function withoutNumbers(name: string, content: Content, parts?: () => Variable[]): Variable {
  const table = (): never => {
    throw new InputError(`${name} is ${content.kind}.`);
  };
  return { name, content, parts, table };
}

export function cellArray(name: string, cells: () => Variable[]): Variable {
  return withoutNumbers(name, CONTENTS.cell, () =>
    cells().map((cell, j) => ({ ...cell, name: `{${j + 1}}` })),
  );
}

export function structArray(name: string, count: number, fieldsOf: (index: number) => Variable[]): Variable {
  const struct = (called: string, index: number): Variable =>
    withoutNumbers(called, CONTENTS.struct, () =>
      fieldsOf(index).map((field) => ({ ...field, name: `.${field.name}` })),
    );
  if (count === 1) return struct(name, 0);
  // One more than the limit is enough to be refused.
  const listed = Math.max(0, Math.min(count, LIMITS.variables + 1));
  return withoutNumbers(name, CONTENTS.struct, () => range(listed).map((j) => struct(`(${j + 1})`, j)));
}

/** A name that was saved several times, as `save -append` allows, becomes u#1, u#2, … */
export function placed(saved: readonly Variable[], holder?: Placed): Placed[] {
  const times = new Map<string, number>();
  const turns = saved.map(({ name }) => times.set(name, (times.get(name) ?? 0) + 1).get(name));
  return saved.map((variable, j) => {
    const { name } = variable;
    const isRepeated = times.get(name) !== 1;
    const ownName = holder && name.startsWith('.') ? name.slice(1) : (holder?.ownName ?? '') + name;
    return {
      ...variable,
      holder,
      ownName,
      isRepeated,
      name: `${holder?.name ?? ''}${name}${isRepeated ? `#${turns[j]}` : ''}`,
    };
  });
}

/** These variables, and then all that they hold. */
export function withParts(variables: readonly Placed[], file: string): Placed[] {
  const all = [...variables];
  for (const holder of all) {
    if (all.push(...placed(holder.parts?.() ?? [], holder)) > LIMITS.variables) throw tooManyVariables(file);
  }
  return all;
}
