import type { Series } from '#spectral';
import { printable } from '#text/format';
import { isRecord } from '#text/json/untrusted';
import type { GridValues } from '../grid/grid-solver.js';
import { Misbehaviour } from './connection.js';

export type Reply = Readonly<Record<string, unknown>>;

/** The object on a line, if it answers the request with this id and is not an error. */
export function replyIn(line: string, id: number): Reply {
  const reply = parsed(line);
  if (!isRecord(reply)) {
    throw new Misbehaviour(
      `printed something that is not a JSON object on one line: ${quoted(line)} ` +
        '(stdout is for replies alone; print anything else to stderr)',
    );
  }
  if (reply.error) throw new Misbehaviour(`replied with an error: ${quoted(reply.error)}`);
  if (reply.id !== id) {
    const found = reply.id === undefined ? 'no id' : `the id ${quoted(reply.id)}`;
    throw new Misbehaviour(`replied with ${found} where ${id} was due (each request gets exactly one reply)`);
  }
  return reply;
}

/** The values, in the shape of those that were sent. With `mayOverflow`, null is read as NaN. */
export function valuesIn({ values }: Reply, sent: GridValues, mayOverflow: boolean): GridValues {
  const read = (found: unknown, points: number, key: string): number[] => {
    if (!Array.isArray(found)) throw new Misbehaviour(`replied without a "${key}" array`);
    // A column may come as rows of one.
    const flat: unknown[] = found.flat();
    if (flat.length !== points) {
      throw new Misbehaviour(
        `replied with the wrong length: ${flat.length} in ${key}, not ${points} ` +
          '(x = length is not repeated; a solver that takes only some sizes says so in grid.points)',
      );
    }
    return flat.map((value, j) =>
      mayOverflow && value === null ? NaN : finite(value, () => `${key}[${j}]`),
    );
  };
  if (Array.isArray(sent)) return read(values, sent.length, 'values');
  const names = Object.keys(sent);
  if (!isRecord(values))
    throw new Misbehaviour(
      `replied without a "values" object, with an array for each of ${names.join(', ')}`,
    );
  return Object.fromEntries(
    names.map((name) => [name, read(values[name], sent[name].length, `values.${name}`)]),
  );
}

export function stateIn({ state }: Reply, modes: number): Series {
  if (!isRecord(state)) throw new Misbehaviour('replied without a "state" object');
  const part = (name: 'cos' | 'sin'): number[] => {
    // MATLAB and Octave write an array of one number as that number.
    const values = name in state ? [state[name]].flat() : [];
    if (values.length !== modes) {
      throw new Misbehaviour(
        `replied with the wrong length: ${values.length} in state.${name}, not ${modes}`,
      );
    }
    return values.map((value, index) => finite(value, () => `state.${name}[${index}]`));
  };
  const mean = 'mean' in state ? finite(state.mean, () => 'state.mean') : 0;
  return { mean, cos: part('cos'), sin: part('sin') };
}

function finite(value: unknown, place: () => string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const found = value === null || typeof value === 'number' ? 'NaN, infinity or null' : quoted(value);
  throw new Misbehaviour(`replied with ${found} in ${place()}, where a finite number belongs`);
}

/** Python and C write NaN and infinities as bare words, which JSON lacks. They are read as null. */
function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    const withNulls = line.replace(/-?\b(nan|inf|infinity)\b/gi, 'null');
    return withNulls === line ? undefined : parsed(withNulls);
  }
}

export function quoted(value: unknown): string {
  const text = printable(typeof value === 'string' ? `"${value}"` : JSON.stringify(value));
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}
