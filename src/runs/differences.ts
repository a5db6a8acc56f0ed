// Versions of Node differ in the last bits of sin, exp and powers, and so do the settings that they read from one file.
import { greatestSize } from '#arrays';
import { isRecord } from '#text/json/untrusted';
import { toExactJson } from './exact-json.js';

/** Relative to the largest number of a list. It allows for some cancellation within an expression. */
const LAST_BITS = 1e-13;

/** Where two settings differ by more than their last bits, as paths of keys such as "problem.dt". */
export function differences(a: unknown, b: unknown, path: string[] = []): string[] {
  const here = [path.slice(0, 2).join('.')];
  if (typeof a === 'number' && typeof b === 'number') return areClose([a], [b]) ? [] : here;
  if (isNumbers(a) && isNumbers(b)) return areClose(a, b) ? [] : here;
  if (isRecord(a) && isRecord(b))
    return keysOf(a, b).flatMap((key) => differences(a[key], b[key], [...path, key]));
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((entry, k) => differences(entry, b[k]).length === 0) ? [] : here;
  return toExactJson(a) === toExactJson(b) ? [] : here;
}

/** A checkpoint need not record a problem's `source`. Then `initial` alone identifies the data. */
function keysOf(a: object, b: object): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => key !== 'source' || (key in a && key in b));
}

type Numbers = readonly number[] | Float64Array;

function areClose(a: Numbers, b: Numbers): boolean {
  const reach = LAST_BITS * greatestSize([...a].filter(Number.isFinite));
  const isClose = (one: number, other: number): boolean =>
    // Seeds and counts are exact, however large.
    Number.isSafeInteger(one) && Number.isSafeInteger(other)
      ? one === other
      : Object.is(one, other) || Math.abs(one - other) <= reach;
  return a.length === b.length && a.every((value, index) => isClose(value, b[index]));
}

function isNumbers(value: unknown): value is Numbers {
  return (
    value instanceof Float64Array ||
    (Array.isArray(value) && value.every((entry) => typeof entry === 'number'))
  );
}
