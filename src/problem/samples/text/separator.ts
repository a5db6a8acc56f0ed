// What separates the cells. The hard part is the comma, which may also be a decimal mark.
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import type { Line } from './lines.js';

/** A space stands for any run of spaces and tabs. */
export type Separator = ';' | '|' | ',' | '\t' | ' ';

/** The cells of a line, trimmed and without their quotes. A separator within quotes is part of its cell. */
export function cellsOf(text: string, separator: Separator): string[] {
  const hasQuotes = text.includes('"');
  if (separator === ' ' && !hasQuotes) return text.trim().split(/\s+/);
  if (!hasQuotes) return text.split(separator).map((cell) => cell.trim());
  const pattern = separator === ' ' ? /(?:"[^"]*"|\S)+/g : CELLS[separator];
  return (text.match(pattern) ?? []).map((cell) => cell.replaceAll('"', '').trim());
}

const cellBefore = (mark: string): RegExp => new RegExp(`(?<=^|[${mark}])(?:"[^"]*"|[^${mark}])*`, 'g');
const CELLS = { ';': cellBefore(';'), '|': cellBefore('|'), ',': cellBefore(','), '\t': cellBefore('\t') };

interface Sample {
  readonly heading?: Line;
  /** Enough lines of data to tell by. */
  readonly data: readonly Line[];
}

export function separatorOf(lines: Sample, file: string): Separator {
  const texts = lines.data.map(({ text }) => text.replace(/"[^"]*"/g, '"0"').trim());
  // A majority decides, so that one damaged line is named as such and does not change how the others are read.
  const most = (pattern: RegExp): boolean =>
    2 * texts.filter((text) => pattern.test(text)).length > texts.length;
  if (most(/;/)) return ';';
  if (most(/\|/)) return '|';
  // When samples run down the file, several tabs may just align the columns. In a row of samples they mark an empty
  // cell.
  const blank = texts.length <= 2 && most(/\t/) ? '\t' : ' ';
  if (!most(/,/)) return blank;
  if (most(/,[\s"+-]|[\s"],/)) return ',';
  if (most(/\s/)) return blank;
  return most(/\.|e[^,]*,/i) || commasSeparate(lines, texts, file) ? ',' : blank;
}

/** For lines such as 1,5 with nothing but digits on either side of each comma. */
function commasSeparate({ heading, data }: Sample, texts: readonly string[], file: string): boolean {
  const refusal = (index: number, doubt: string): InputError =>
    new InputError(
      `${file}, line ${data[index].number}: ${quoted(texts[index])} is ambiguous: ${doubt}. ` +
        'Use decimal points, or separate the cells with semicolons.',
    );
  const crowded = texts.findIndex((text) => /,.*,/.test(text));
  if (
    crowded >= 0 &&
    texts.length > 2 &&
    heading?.text.split(',').length === texts[crowded].split(',').length
  )
    return true;
  if (crowded >= 0 && texts.length > 2)
    throw refusal(crowded, 'its commas may be separators or decimal marks');
  if (crowded >= 0) {
    const decimal = texts.findIndex((text) => !text.includes('.') && /(^|,)-0,\d|,0\d/.test(text));
    if (decimal >= 0) throw refusal(decimal, 'its commas may be separators or decimal marks');
    return true;
  }
  // Only a first column that keeps rising or falling can be x.
  const x = texts.map((text) => Number(text.split(',')[0]));
  const direction = Math.sign(x[1] - x[0]);
  const couldBeX =
    direction !== 0 && x.every((value, j) => j === 0 || Math.sign(value - x[j - 1]) === direction);
  if (!couldBeX) return /^\W*x\W*,/i.test(heading?.text ?? '');
  if (heading) return heading.text.includes(',');
  if (texts.some((text) => /\.|,[+-]/.test(text))) return true;
  throw refusal(0, 'it may be x and u, or one number with a decimal comma');
}
