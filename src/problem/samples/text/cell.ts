// One number as people and programs write it.

/** With a point or a comma, and an exponent after E, after Fortran's D, or, from 100 on, after no letter at all. */
const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:[ed]([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/i;

/** What a spreadsheet writes in place of a number. It starts as a comment does. */
export const SPREADSHEET_ERROR = /#(?:N\/[AD]|NV|[A-Z/0]{3,}[!?])(?=["\s]*(?:[,;\t|]|$))/;

/** What a spreadsheet shows for a number too wide for its column. */
export const HASHES = /^#{3,}$/;

/** As C, Fortran, Mathematica and Maple print them. */
const NOT_FINITE =
  /[+-]?(?:[qs]?nan[qs]?(?:\(\w*\))?|1\.#[a-z]+\d*|inf|(?:complex)?infinity|∞|indeterminate|undefined)/;
const ABSENT = /n\/?a|<na>|null|none|missing|err:\d+|#{3,}/;

const MISSING = new RegExp(`^(?:${NOT_FINITE.source}|${ABSENT.source}|${SPREADSHEET_ERROR.source})$`, 'i');

const UNSIGNED = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/.source;
/** What JavaScript reads as it stands. */
const PLAIN = new RegExp(`^[+-]?${UNSIGNED}$`, 'i');
/** 1+2i, or Python's (1+2j) and 2j. */
const COMPLEX = new RegExp(`^\\(?(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?${UNSIGNED})[ij]\\)?$`, 'i');

/** Of a complex number, the real part. */
export function numberIn(cell: string): number | undefined {
  if (PLAIN.test(cell)) return Number(cell);
  const match = NUMBER.exec(cell);
  if (match) return Number(`${match[1].replace(',', '.')}e${match[2] ?? match[3] ?? 0}`);
  const parts = COMPLEX.exec(cell);
  return parts ? Number(parts[1] ?? 0) : undefined;
}

export function imaginaryIn(cell: string): number {
  return Number(COMPLEX.exec(cell)?.[2] ?? 0);
}

/** A number, or something that stands where one is missing. Neither can be a heading. */
export function isValue(cell: string): boolean {
  return NUMBER.test(cell) || MISSING.test(cell) || COMPLEX.test(cell);
}
