import { HelloReply } from '#spec/schemas/protocol';
import type { Series } from '#spectral';
import { printable } from '#text/format';
import { conforming } from '#text/json/schema';
import { isRecord } from '#text/json/untrusted';
import { Misbehaviour } from './connection.js';

type Reply = Readonly<Record<string, unknown>>;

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

export function helloIn(reply: Reply): HelloReply {
  const { grid, forcing, keeps, ...common } = withoutNulls(reply);
  // Beside the paper's scheme, `forcing` and `keeps` are extra keys like any other.
  const hello = grid === undefined ? common : { ...common, ...gridClaimsIn(grid, forcing, keeps) };
  return conforming(HelloReply, hello, (violation) => {
    const [, advice] = Object.entries(CHOICES).find(([key]) => violation.startsWith(key)) ?? [];
    return new Misbehaviour(`gave a bad reply: ${advice ?? violation}`);
  });
}

const CHOICES = {
  'grid/order': 'grid.order must be a number from 1 up, or "spectral"',
  'grid must': 'grid must be an object such as {"order": 2}',
  forcing: 'forcing must be "velocity" or "momentum"',
  keeps: 'keeps may hold "mean" and "energy"',
  splitting: 'splitting must be "lie" or "strang"',
};

function withoutNulls(object: Reply): Reply {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));
}

/** MATLAB, Octave and R write a list of one as that one. */
function gridClaimsIn(grid: unknown, forcing: unknown, keeps: unknown = []): Reply {
  if (!isRecord(grid)) return { grid };
  const { points, ...others } = withoutNulls(grid);
  return {
    grid: { ...others, points: points === undefined ? undefined : [points].flat() },
    forcing,
    keeps: [keeps].flat(),
  };
}

/** With `mayOverflow`, null is read as NaN. */
export function valuesIn({ values }: Reply, points: number, mayOverflow: boolean): number[] {
  if (!Array.isArray(values)) throw new Misbehaviour('replied without a "values" array');
  // A column may come as rows of one.
  const flat: unknown[] = values.flat();
  if (flat.length !== points) {
    throw new Misbehaviour(
      `replied with the wrong length: ${flat.length} in values, not ${points} ` +
        '(x = length is not repeated; a solver that takes only some sizes says so in grid.points)',
    );
  }
  return flat.map((value, j) => (mayOverflow && value === null ? NaN : finite(value, () => `values[${j}]`)));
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

function quoted(value: unknown): string {
  const text = printable(typeof value === 'string' ? `"${value}"` : JSON.stringify(value));
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}
