import type { BoundResult, Measured } from '#spec/schemas/report';

/** A number with a few significant digits, in the notation that suits its size. */
export function formatNumber(value: Measured, digits: number = 4): string {
  if (typeof value === 'string' || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-3 || size >= 1e6 ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** `format` writes each limit. Limits that are close get the digits that tell them apart. */
export function formatBound(
  { atLeast, atMost }: BoundResult,
  format: typeof formatNumber = formatNumber,
): string {
  if (atMost === undefined) return `at least ${format(atLeast ?? NaN)}`;
  if (atLeast === undefined) return `at most ${format(atMost)}`;
  if (atLeast === atMost) return `exactly ${format(atMost)}`;
  const digits = digitsBetween(atLeast, atMost);
  return `between ${format(atLeast, digits)} and ${format(atMost, digits)}`;
}

/** The significant digits, four at least, that show how two different numbers differ. */
export function digitsBetween(one: Measured, other: Measured): number {
  let digits = 4;
  while (one !== other && digits < 17 && formatNumber(one, digits - 1) === formatNumber(other, digits - 1))
    digits++;
  return digits;
}

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? '⁻')}`;
}

/** As `formatNumber`, but 2.5e-7 is set as 2.5 × 10⁻⁷, with a true minus sign. For pages, not for programs. */
export function typesetNumber(value: Measured, digits: number = 4): string {
  const [mantissa, exponent] = formatNumber(value, digits).split('e');
  const signed = mantissa.replace('-', '−').replace('Infinity', '∞');
  if (exponent === undefined) return signed;
  const power = powerOfTen(Number(exponent));
  return Math.abs(Number(mantissa)) === 1 ? signed.replace('1', power) : `${signed}\u00a0×\u00a0${power}`;
}

/** "1 check", "3 checks". */
export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Controls but tab and newline, halves of surrogate pairs, non-characters, and what reverses the direction of text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text that neither a terminal nor an XML parser can take for anything else: the rest is spelled as \u001b. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** With a full stop, and a capital unless the first word may be a symbol or a name such as rk4. */
export function asSentence(text: string): string {
  return text
    .replace(/^(a|[a-z]{2,}) /, (word) => word[0].toUpperCase() + word.slice(1))
    .replace(/(?<![.?!])$/, '.');
}

export function indented(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** "1.0637 ± 0.0044" */
export function plusMinus(value: number, error?: number): string {
  if (error === undefined || !(error > 0)) return value.toFixed(4);
  const decimals = Math.min(Math.max(4, 1 - Math.floor(Math.log10(error))), 12);
  return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
}
