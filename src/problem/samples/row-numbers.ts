// pandas and R put row numbers before the data. Taken for x, they would give a wrong period.
import { InputError } from '#errors';
import { NAME_OF_ROW_NUMBERS, NAME_OF_U, NAME_OF_X } from './names.js';
import type { Series } from './series.js';

/** Whether the series could be row numbers. Those of a slice of a table may start anywhere and take larger steps. */
export function mayBeRowNumbers(series: Series): boolean {
  const { name, count } = series;
  if (NAME_OF_X.test(name ?? '') || NAME_OF_U.test(name ?? '')) return false;
  const [start, step] = [series.at(0), series.at(1) - series.at(0)];
  if (!Number.isInteger(start) || !Number.isInteger(step) || step === 0) return false;
  const isBare = /^-?\d+$/.test(series.written?.(1) ?? '');
  const isPlausible = isBare
    ? Math.min(start, series.at(count - 1)) >= 0 || (name === '' && step === 1)
    : countsFromFirst(series);
  if (!isPlausible) return false;
  for (let j = 2; j < count; j++) if (series.at(j) !== start + j * step) return false;
  return true;
}

/** Whether a series such as 0, 1, 2, … is x, when no other is. Throws unless its name or the stated length decides. */
export function isXAfterAll(series: Series, length: number | undefined): boolean {
  const { file, name, label, count, position } = series;
  const step = Math.abs(series.at(1) - series.at(0));
  const isNamed = name !== undefined && NAME_OF_ROW_NUMBERS.test(name);
  if (name === '' && step === 1 && !series.written?.(1).includes('.')) return false;
  if (length !== undefined) {
    const confirms = [count, count - 1].some((steps) => Math.abs(length - steps * step) < 1e-6 * length);
    return confirms || !(isNamed || countsFromFirst(series));
  }
  if (isNamed && name !== '') return false;
  throw new InputError(
    `${file}, ${series.where(0)}: ${label} counts ${series.at(0)}, ${series.at(1)}, …, so it is ambiguous: it may hold row numbers, ` +
      `or x with a period of ${count * step}. Inside "initial", set "x": false for row numbers or "x": ${position} for x; or state "length".`,
  );
}

function countsFromFirst(series: Series): boolean {
  return [0, 1].includes(series.at(0)) && series.at(1) === series.at(0) + 1;
}
