// save -ascii writes x and then u with nothing between them, so that they look like one series.
import { greatest } from '#arrays';
import { InputError } from '#errors';
import type { Series } from './series.js';

/** Fewer values than this lie on a line too easily. */
const LEAST_HALF = 5;

/** The two halves of a single series, if one is a grid and the other a wave that does not join on to it. */
export function halvesOf(series: Series): { x: Series; u: Series } | undefined {
  const count = series.count / 2;
  if (!Number.isInteger(count) || count < LEAST_HALF) return undefined;
  const halves = [0, 1].map((index): Series => ({
    ...series,
    count,
    position: index + 1,
    label: `the ${index ? 'second' : 'first'} half`,
    at: (j) => series.at(index * count + j),
    where: (j) => series.where(index * count + j),
    values: () => series.values().slice(index * count, (index + 1) * count),
  }));
  const [x, ...others] = halves.filter(isStraight);
  if (!x || others.length > 0 || x.at(1) === x.at(0)) return undefined;
  const u = halves[2 - x.position];
  const last = count - 1;
  const steps = [x.at(1) - x.at(0), u.at(1) - u.at(0), u.at(last) - u.at(last - 1)];
  const gaps = [u.at(0) - x.at(last), x.at(0) - u.at(last)];
  return greatest(gaps.map(Math.abs)) > 2 * greatest(steps.map(Math.abs)) ? { x, u } : undefined;
}

export function joinedRefusal(x: Series): InputError {
  return new InputError(
    `${x.file}, ${x.where(0)}: ${x.label} of the values is evenly spaced, so it is ambiguous whether these are two variables, x and u, ` +
      `saved one after the other. Inside "initial", set "x": ${x.position} if they are, or "x": false if all is u.`,
  );
}

function isStraight(series: Series): boolean {
  const step = (series.at(series.count - 1) - series.at(0)) / (series.count - 1);
  for (let j = 1; j < series.count; j++)
    if (!(Math.abs(series.at(j) - series.at(0) - j * step) <= Math.abs(step) / 10)) return false;
  return true;
}
