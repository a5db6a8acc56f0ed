// A matrix of snapshots has x along one side and time along the other, and either may be the longer.
import { range } from '#arrays';
import { InputError } from '#errors';
import type { Warn } from '#text/wording';
import { NAME_OF_TIME, NAME_OF_U, NAME_OF_X } from './names.js';
import { type Series, usualDirection } from './series.js';
import { type Choices, type Direction, LEAST_SAMPLES, type Table } from './table.js';

/** Fewer samples than this do not show whether they form a periodic wave. */
const LEAST_FOR_A_WAVE = 8;
const LINES_TRIED = 16;

const OTHER = { columns: 'rows', rows: 'columns' } as const;

/** Whether the columns or the rows run along x. `beside` are the vectors that were saved with the matrix. */
export function directionOf(
  table: Table,
  beside: readonly Series[],
  choices: Choices,
  file: string,
  warn: Warn,
): Direction {
  if (choices.along) return choices.along;
  const { rows, columns } = table;
  const usual = usualDirection(table);
  const sideOf = (isMeant: (name: string) => boolean): Direction | undefined => {
    const counts = beside.filter(({ name = '' }) => isMeant(name)).map(({ count }) => count);
    if (counts.includes(rows) === counts.includes(columns)) return undefined;
    return counts.includes(rows) ? 'columns' : 'rows';
  };
  const ofX = sideOf((name) => (typeof choices.x === 'string' ? name === choices.x : NAME_OF_X.test(name)));
  const ofTime = Math.min(rows, columns) >= LEAST_SAMPLES && sideOf((name) => NAME_OF_TIME.test(name));
  if (ofX) return ofX;
  if (ofTime) return OTHER[ofTime];
  const isNamed = table.text?.names?.some((name) => NAME_OF_X.test(name) || NAME_OF_U.test(name));
  if (Math.min(rows, columns) < LEAST_FOR_A_WAVE || isNamed || typeof choices.x === 'number') return usual;
  // Each snapshot may start with its time or its number.
  const firstOf = (direction: Direction): number | undefined =>
    [0, 1].find((first) => arePeriodic(table, direction, first));
  const first = firstOf(OTHER[usual]);
  if (first === undefined) return usual;

  const matrix = `${file}: the matrix has ${rows} rows and ${columns} columns`;
  const skip = first > 0 && !(usual === 'columns' && table.text?.idle.has(0)) ? ' and "skip": 1' : '';
  const advice =
    `Inside "initial", set "along": "${OTHER[usual]}"${skip} if each of its ${OTHER[usual]} is a wave` +
    `${skip && ' after its first entry'}, or else "along": "${usual}".`;
  if (firstOf(usual) === undefined)
    throw new InputError(
      `${matrix}, and it is ambiguous which side is x: only its ${OTHER[usual]} look periodic. ${advice}`,
    );
  warn(`${matrix}, and looks periodic both ways. Its ${usual} are taken to run along x. ${advice}`);
  return usual;
}

/** Whether the lines, from their `first` entry on, are smooth and bend no more sharply across their ends than elsewhere. */
function arePeriodic(table: Table, direction: Direction, first: number): boolean {
  const [entries, lines] =
    direction === 'columns' ? [table.rows, table.columns] : [table.columns, table.rows];
  const count = entries - first;
  let [variation, inside, open, closed] = [0, 0, 0, 0];
  // The first line is left out, since it may be x.
  for (const line of new Set(
    range(LINES_TRIED).map((j) => 1 + Math.floor((j * (lines - 1)) / LINES_TRIED)),
  )) {
    const u = range(count).map((j) =>
      direction === 'columns' ? table.at(first + j, line) : table.at(line, first + j),
    );
    const bend = (...at: number[]): number =>
      Math.abs((u.at(at[0]) ?? 0) - 2 * (u.at(at[1]) ?? 0) + (u.at(at[2]) ?? 0));
    for (let j = 1; j < count - 1; j++) {
      variation = Math.max(variation, Math.abs(u[j] - u[0]));
      inside = Math.max(inside, bend(j - 1, j, j + 1));
    }
    open = Math.max(open, bend(-2, -1, 0), bend(-1, 0, 1));
    // The last sample may repeat the first.
    closed = Math.max(closed, bend(-3, -2, 0), bend(-2, 0, 1));
  }
  return inside < variation / 2 && Math.min(open, closed) <= 2 * inside;
}
