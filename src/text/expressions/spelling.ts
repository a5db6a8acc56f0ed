// Typeset text, Python, MATLAB, R and Fortran, respelled for the parser. Each rule keeps the meaning.
import { SUPERSCRIPTS } from '../format.js';
import { FUNCTIONS } from './vocabulary.js';

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[^\S\n]/g, ' '],
  [/[−–]/g, '-'],
  [/\*\*/g, '^ '],
  [/[×·⋅]/g, '*'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠|~=/g, '!='],
  [/%%/g, ' mod '],
  [/(?<=(?<![\p{L}\d_])\d[\d_]*)_(?=\d)/gu, ''],
  [/&&/g, ' and '],
  [/\|\|/g, ' or '],
  [/√(?=\()/g, ' sqrt'],
  // π is a whole name, so 2πx is a product.
  [/(?<=\p{L})π/gu, ' π'],
  [/π(?=\p{L})/gu, 'π '],
  [/(?<![\p{L}\d_.])(\d+(?:\.\d*)?|\.\d+)d([+-]?\d)/giu, '$1e$2'],
];

const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/(?<!\p{L})arc(sin|cos|tan)(?=[h2]? *[(^])/gu, 'a$1'],
  [/(?<!\p{L})(max|min)imum(?= *\()/gu, '$1'],
  [/(?<!\p{L})p(max|min)(?= *\()/gu, '$1'],
  [/(?<!\p{L})fabs(?= *\()/gu, 'abs'],
  [/(?<!\p{L})power(?= *\()/gu, 'pow'],
];

/** sech^2( and the like. A negative power may mean the inverse function, and is left to be refused. */
const POWER_OF_FUNCTION = /(\p{L}[\p{L}\d]*) *\^ *([1-9]\d*) *\(/gu;

/** One that is raised again, as in x²^3, is left to be refused: x^2^3 would be another power. */
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]| *(?:\^|\*\*))/g;

export function respelled(text: string): string {
  const powers = text.replace(
    SUPERSCRIPT,
    (run) => `^${run.replace(/./g, (digit) => String(SUPERSCRIPTS.indexOf(digit)))} `,
  );
  const plain = [...SPELLINGS, ...OTHER_NAMES].reduce((all, [from, to]) => all.replace(from, to), powers);
  return withPowersBehind(plain).trimEnd();
}

/** sech^2(x) becomes sech(x)^2. */
function withPowersBehind(text: string): string {
  const powers = [...text.matchAll(POWER_OF_FUNCTION)].filter(([, name]) => FUNCTIONS.has(name));
  return powers.reduceRight((all, { index, 0: head, 1: name, 2: power }) => {
    const open = index + head.length - 1;
    const end = endOfBracket(all, open);
    // With a second power, sin^2(x)^3, it is unclear what is raised.
    if (end === undefined || /^ *\.?\^/.test(all.slice(end))) return all;
    return `${all.slice(0, index)}${name}${all.slice(open, end)}^${power} ${all.slice(end)}`;
  }, text);
}

function endOfBracket(text: string, open: number): number | undefined {
  for (let [at, depth] = [open, 0]; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return undefined;
}
