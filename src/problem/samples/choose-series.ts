// Which series is u, and which, if any, is x.
import { InputError } from '#errors';
import { called, calledU, listed, NAME_OF_X } from './names.js';
import { isXAfterAll, mayBeRowNumbers } from './row-numbers.js';
import { couldBeX, type Series } from './series.js';
import { type Choices, LEAST_SAMPLES } from './table.js';

export interface Chosen {
  readonly u: Series;
  readonly x?: Series;
}

/** `beside` are the other variables of the file, of which one may be x. */
export function chooseSeries(
  table: readonly Series[],
  beside: readonly Series[],
  choices: Choices,
  isPlainText: boolean = false,
): Chosen {
  const { column, x: xKey } = choices;
  const statedU = column === undefined ? undefined : find(column, table, 'column');
  const statedX = xKey
    ? find(xKey, typeof xKey === 'string' ? [...table, ...beside] : table, 'x')
    : undefined;
  const rest = table.filter((series) => series !== statedU && series !== statedX);
  const counting: Series[] = [];
  while (rest.length > (statedU ? 0 : 1) && mayBeRowNumbers(rest[0])) counting.push(...rest.splice(0, 1));

  const inTable = statedX ? undefined : xAmong(rest, statedU, xKey === false, isPlainText);
  const u =
    statedU ??
    uAmong(
      rest.filter((series) => series !== inTable),
      table,
    );
  if (xKey === false) return { u };
  const x =
    statedX ??
    inTable ??
    xBeside(beside, u) ??
    counting.slice(-1).find((series) => isXAfterAll(series, choices.length));
  if (x === u) throw new InputError(`${u.file}: "x" and "column" both mean ${u.label}.`);
  if (!x || x.count === u.count) return { u, x };
  throw new InputError(
    `${u.file}: ${x.label} has ${x.count} values and ${u.label} has ${u.count}. ` +
      'Inside "initial", name the right one as "x", or set "x": false.',
  );
}

function find(key: string | number, all: readonly Series[], keyName: string): Series {
  const { file } = all[0];
  if (typeof key === 'string') return called(key, all, keyName, file);
  const series = all.find(({ position }) => position === key);
  if (series) return series;
  throw new InputError(`${file}: "${keyName}" is ${key}, and the file has ${labelsOf(all)}.`);
}

function xAmong(
  rest: readonly Series[],
  statedU: Series | undefined,
  isUnwanted: boolean,
  isPlainText: boolean,
): Series | undefined {
  if (rest.length < (statedU ? 1 : 2)) return undefined;
  const named = rest.filter(({ name = '' }) => NAME_OF_X.test(name));
  const possible = rest.filter(couldBeX);
  const evident = possible.filter((series) => named.includes(series));
  if (evident.length === 1) return evident[0];
  const isFirst = possible[0] === rest[0];
  if (isUnwanted) return isFirst ? rest[0] : undefined;
  // In a text, a column that should be x and is no grid is refused later, with the line at fault.
  if (rest.length === 2 && !statedU && (isFirst || isPlainText))
    return isFirst ? rest[0] : (named[0] ?? rest[0]);
  if (named.length === 1) return named[0];
  if (possible.length === 0 || (possible.length === 1 && isFirst)) return possible[0];
  throw whichIsX(possible, otherWay(rest));
}

function xBeside(beside: readonly Series[], u: Series): Series | undefined {
  const named = beside.filter(({ name = '' }) => NAME_OF_X.test(name));
  const x = named.length === 1 ? named[0] : named.find(({ name }) => name === 'x');
  if (x) return x;
  const possible = beside.filter((series) => series.count === u.count && couldBeX(series));
  if (possible.length > 0) throw whichIsX(possible);
  return undefined;
}

function uAmong(rest: readonly Series[], table: readonly Series[]): Series {
  const u = rest.length === 1 ? rest[0] : calledU(rest);
  if (u) return u;
  const { file, label } = table[0];
  if (rest.length === 0) throw new InputError(`${file}: ${label} is x, and there is nothing else to be u.`);
  throw new InputError(
    `${file}, ${table[0].where(0)}: there are ${table.length} ${label.split(' ')[0]}s, and u may be ${labelsOf(rest)}. ` +
      `Say which inside "initial", as in "column": ${keyOf(rest[0])}.${otherWay(table)}`,
  );
}

function otherWay(table: readonly Series[]): string {
  if (table.length < LEAST_SAMPLES || table[0].name) return '';
  const [taken, other] = table[0].label.startsWith('row') ? ['row', 'column'] : ['column', 'row'];
  return ` That takes each ${taken} to run along x. If each ${other} does, set "along": "${other}s" first.`;
}

function whichIsX(possible: readonly Series[], remark: string = ''): InputError {
  return new InputError(
    `${possible[0].file}: it is ambiguous whether x is ${labelsOf(possible)}. ` +
      `Say so inside "initial", as in "x": ${keyOf(possible[0])}, or set "x": false if there is none.${remark}`,
  );
}

function labelsOf(all: readonly Series[]): string {
  return listed(all.map(({ label }) => label));
}

function keyOf({ name, position }: Series): string {
  return JSON.stringify(name && name.length < 60 ? name : position);
}
