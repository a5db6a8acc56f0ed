// What the letters of a formula stand for.
import type { Sense } from '#claims/source';
import type { MathToken } from '../normalise.js';
import type { Cursor } from './cursor.js';
import type { Rule } from './notation.js';

/**
 * A field depends on x and t, and a function on x alone. A defined name may depend on anything, and so a bracket
 * after it may hold its arguments. An operator is linear, and is written as a call in our language.
 */
export type Kind = 'field' | 'function' | 'constant' | 'defined' | 'operator' | Sense;

export interface Vocabulary {
  /** In our language: "α", "u_0", "Ubar", "calR", "a_ij". */
  readonly names: ReadonlyMap<string, Kind>;
  readonly notation: readonly Rule[];
  /** The period, where it has a value beside its name L. */
  readonly length?: string | undefined;
  /** The TeX of the last value of an index: with "s", a sum from 1 to s is over all values. */
  readonly lastIndex?: string;
  /** Says what a name that is not declared stands for, or leaves it to be refused. */
  readonly undeclared?: (name: string) => Kind | undefined;
}

const GREEK_NAMES =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma
  sigma tau upsilon phi chi psi omega`.split(/\s+/);

const GREEK = new Map([
  ['ell', 'ℓ'],
  ...GREEK_NAMES.flatMap((name, index): [string, string][] => [
    [name, String.fromCodePoint(0x3b1 + index)],
    [name[0].toUpperCase() + name.slice(1), String.fromCodePoint(0x391 + index)],
  ]),
]);

/** "\alpha", "alpha" and "α" are one name. */
export function plainName(name: string): string {
  const letter = (word: string): string => GREEK.get(word.replace(/^var/, '')) ?? word;
  return name
    .replace(/[a-zA-Z]+/g, letter)
    .replace(/[\\{}]/g, '')
    .replace('ϕ', 'φ')
    .replace('ϵ', 'ε');
}

/** The letter or word of a token, in our language. */
export function letterOf(text: string): string | undefined {
  const [, font = '', inner = text] = /^\\(?:math(\w+)|text)\{(.*)\}$/.exec(text) ?? [];
  const letter = plainName(inner);
  const isName = text.startsWith('\\text{') ? /^\p{L}+$/u : /^\p{L}$/u;
  return isName.test(letter) ? font + letter : undefined;
}

/** A subscript as part of a name: "N,i" is "Ni". */
export function subscriptOf(tokens: readonly MathToken[]): string | undefined {
  const parts = tokens.map(
    ({ text }) => ({ ',': '', '\\infty': 'inf' })[text] ?? (/^\d$/.test(text) ? text : letterOf(text)),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** Takes a letter with its accent, if one stands here. */
export function stemAt(cursor: Cursor): string | undefined {
  const accent = /^\\(bar|hat|tilde|check|vec)$/.exec(cursor.next)?.[1];
  const letter = accent ? cursor.peek(3) === '}' && letterOf(cursor.peek(2)) : letterOf(cursor.next);
  if (!letter) return undefined;
  cursor.at += accent ? 4 : 1;
  return letter + (accent ?? '');
}

/** The declared name of a stem with this subscript. A declared a_ij stands for a_ji too. */
export function declaredName(
  { names }: Vocabulary,
  stem: string,
  subscript: string,
): [string, Kind] | undefined {
  const family = /^[ij]+$/.test(subscript) && names.get(`${stem}_${'ij'.slice(0, subscript.length)}`);
  if (family) return [`${stem}_${subscript}`, family];
  const spellings = subscript ? [`${stem}_${subscript}`, stem + subscript] : [stem];
  return [...names].find(([name]) => spellings.includes(plainName(name)));
}

/** Whether this TeX is the whole period. */
export function isPeriod(tex: string, { notation, length }: Vocabulary): boolean {
  if (/^(\\math(bb|bf)\{[TS]\}(_L)?(\^1)?|S\^1|\\mathbb\{R\}\/L\\mathbb\{Z\})$/.test(tex)) return true;
  if (notation.some((rule) => rule.meaning === 'period' && rule.tex === tex)) return true;
  const ends = plainName(/^[[(](.*)[\])]$/.exec(tex)?.[1].replace(/\\frac\{L\}\{2\}/g, 'L/2') ?? '');
  const given = plainName(length ?? 'L').replace(/[\s*]/g, '');
  const half = /^2(\p{L})$/u.exec(given)?.[1] ?? `${given}/2`;
  return ['0,L', '-L/2,L/2', `0,${given}`, `-${half},${half}`].includes(ends.replaceAll(' ', ''));
}
