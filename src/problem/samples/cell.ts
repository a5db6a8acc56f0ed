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

export function numberIn(cell: string): number | undefined {
  const match = NUMBER.exec(cell);
  return match ? Number(`${match[1].replace(',', '.')}e${match[2] ?? match[3] ?? 0}`) : undefined;
}

/** A number, or something that stands where one is missing. Neither can be a heading. */
export function isValue(cell: string): boolean {
  return NUMBER.test(cell) || MISSING.test(cell);
}
