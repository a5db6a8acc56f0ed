// save -ascii writes one variable after another with nothing between them, so that they look like one series.
import { greatestSize, range } from '#arrays';
import { InputError } from '#errors';
import { seamOf } from './seam.js';
import type { Series } from './series.js';
import type { Choices } from './table.js';

/** A shorter part could lie on a line by chance, and shows too little of a wave's range. */
const LEAST_PART = 5;
const MOST_PARTS = 6;

/** Splits a series that looks like several variables, if the problem says which is which. If it does not say, refuses. */
export function variablesIn(series: Series, choices: Choices): Series[] {
  const { file } = series;
  const splits = choices.x === false ? [] : range(MOST_PARTS - 1).map((j) => partsOf(series, j + 2));
  for (const parts of splits) {
    const x = gridAmong(parts);
    if (!x) continue;
    if (typeof choices.x === 'number') return parts;
    throw new InputError(
      `${file}, ${x.where(0)}: ${x.count} evenly spaced values start here, so it is ambiguous whether these are ${parts.length} variables, ` +
        `saved one after another. Inside "initial", set "x": ${x.position} if this one is x, or "x": false if all the values are u.`,
    );
  }
  const waves = splits.find(areSeparateWaves);
  if (waves && typeof choices.column === 'number') return waves;
  if (waves) {
    throw new InputError(
      `${file}, ${waves[1].where(0)}: each run of ${waves[0].count} values is periodic by itself, so it is ambiguous whether these are ` +
        `${waves.length} variables, saved one after another. Inside "initial", set "column": 1 if the first is u, or "x": false if all the values are u.`,
    );
  }
  const isStray = (j: number): boolean => standsAlone(series, j) || breaksTheWave(series, j);
  const end = choices.skip === undefined ? [0, series.count - 1].find(isStray) : undefined;
  if (end === undefined) return [series];
  throw new InputError(
    `${file}, ${series.where(end)}: ${series.at(end)} does not fit the other values, so it is ambiguous: it may be a heading, or another variable ` +
      `such as a count, the period or a time. Remove it${end === 0 ? ' or set "skip": 1' : ''}; for a sample, set "skip": 0 inside "initial".`,
  );
}

function partsOf(series: Series, parts: number): Series[] {
  const count = series.count / parts;
  if (!Number.isInteger(count) || count < LEAST_PART) return [];
  return range(parts).map((index) => ({
    ...series,
    count,
    name: undefined,
    position: index + 1,
    label: `part ${index + 1}`,
    at: (j) => series.at(index * count + j),
    written: undefined,
    where: (j) => series.where(index * count + j),
    values: () => series.values().slice(index * count, (index + 1) * count),
  }));
}

/** The one part that is a grid, if the others are waves and do not join on to it. */
function gridAmong(parts: readonly Series[]): Series | undefined {
  const [x, ...others] = parts.filter(isStraight);
  if (!x || others.length > 0 || x.at(1) === x.at(0)) return undefined;
  const [before, after] = [parts.length - 2, 0].map((shift) => parts[(x.position + shift) % parts.length]);
  const last = x.count - 1;
  const steps = [x.at(1) - x.at(0), after.at(1) - after.at(0), before.at(last) - before.at(last - 1)];
  const gaps = [after.at(0) - x.at(last), x.at(0) - before.at(last)];
  return greatestSize(gaps) > 2 * greatestSize(steps) ? x : undefined;
}

function isStraight(series: Series): boolean {
  const [start, last] = [series.at(0), series.count - 1];
  const step = (series.at(last) - start) / last;
  for (let j = 1; j < last; j++)
    if (!(Math.abs(series.at(j) - start - j * step) <= Math.abs(step) / 10)) return false;
  return true;
}

/** Whether this entry is large enough for a count or a period, and above the others by more than twice their range. */
function standsAlone(series: Series, entry: number): boolean {
  const value = series.at(entry);
  let [low, high] = [Infinity, -Infinity];
  for (let j = 0; j < series.count && !(high > value); j++)
    if (j !== entry) [low, high] = [Math.min(low, series.at(j)), Math.max(high, series.at(j))];
  return series.count > 2 * LEAST_PART && high > low && value > 1 && value - high > 2 * (high - low);
}

/** Whether the wave is smooth across its ends only without this end value. A named column is trusted as it is. */
function breaksTheWave(series: Series, entry: number): boolean {
  const u = entry === 0 ? outline(series) : outline(series).reverse();
  return !series.name && seamOf(u, u.slice(1)) === 'broken' && seamOf(u.slice(1)) === 'smooth';
}

/** Each part closes on itself, and one does not join on to the next. A constant part may be a piece of one wave. */
function areSeparateWaves(parts: readonly Series[]): boolean {
  const waves = parts.map(outline);
  const joined = (u: number[], j: number): number[] => [...waves[(j + 1) % waves.length], ...u];
  return (
    parts.every((part, j) => seamOf(waves[j]) === 'smooth' && !isStraight(part)) &&
    waves.some((u, j) => seamOf(joined(u, j)) === 'broken')
  );
}

/** The values at each end, and between them enough to show the size of the wave. */
function outline(series: Series): number[] {
  const [{ count }, near] = [series, 32];
  const spread = (j: number): number => Math.floor(((j + 1 / 2) * count) / near);
  const entries =
    count <= 3 * near
      ? range(count)
      : [...range(near), ...range(near).map(spread), ...range(near).map((j) => count - near + j)];
  return entries.map((j) => series.at(j));
}
