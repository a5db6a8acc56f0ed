// What to write in place of something that another language has, once an expression has been refused.

/** For a function that we lack, or that takes only one argument here. */
export const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['log', 'log(a)/log(b) for the base b, since languages disagree on which argument is the base'],
  ['atan', 'atan2(y, x)'],
  ['round', 'round(100*a)/100 for two decimals'],
  ['sinc', 'a == 0 ? 1 : sin(a)/a, with pi*a for a if you mean the sinc of MATLAB, NumPy and Julia'],
  ['ceiling', 'ceil(a)'],
  ['nthroot', 'sign(a)*abs(a)^(1/n) for an odd n'],
  ...['fix', 'trunc'].map((name) => [name, 'sign(a)*floor(abs(a))'] as const),
  ...['rem', 'fmod'].map((name) => [name, 'sign(a)*mod(abs(a), abs(b))'] as const),
]);

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\/\/|%\/%/, 'For a quotient that is rounded down, write floor(a/b).'],
  [/(?<![%\d])%(?!%) *\p{L}{3,}(?![\p{L}\d(])/u, 'A "%" does not start a comment here.'],
  [/(?<![\p{L}\d)])[~!](?!=)/u, 'To negate a condition, write not (…).'],
  [/\d(?:[ij]|im)\b/, 'Only real numbers are allowed.'],
  [/\p{L}\d*\.\(|\.[+-] /u, "Leave out the dots of Julia's broadcasting."],
  [/[\p{L})]'/u, 'Leave out a transpose, and write out a derivative.'],
];

/** A sentence after a space, or nothing. */
export function adviceOn(text: string): string {
  const bare = text.replace(/(?<![a-z])(?:np|numpy|math|sp|scipy)\./gi, '');
  if (bare !== text) return ` Write it with no prefix: ${JSON.stringify(bare)}.`;
  const bars = /(?<!\|)\|([^|]+)\|(?!\|)/.exec(text);
  if (bars) return ` For an absolute value, write abs(${bars[1].trim().replace(/\s/g, ' ')}).`;
  if (/\d,\d/.test(text.replace(/\w\(.*\)/s, ''))) return ' The decimal mark is a point.';
  const sign = SIGNS.find(([pattern]) => pattern.test(text));
  return sign ? ` ${sign[1]}` : '';
}
