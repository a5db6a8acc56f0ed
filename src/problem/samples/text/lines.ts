// Sorts the lines of a text file into comments, headings and data. Of the data, only the places are kept.
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import { tooManySamples } from '../table.js';
import { HASHES, isValue, numberIn, SPREADSHEET_ERROR } from './cell.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

export interface Lines {
  /** The lines that hold more than a comment. */
  readonly count: number;
  readonly at: (index: number) => Line;
  /** The first comments that have a line to themselves, without their marks. */
  readonly comments: readonly Line[];
  readonly blanks: readonly number[];
  /** Lines such as #####, unless they adjoin a comment. A spreadsheet writes that for a number that does not fit. */
  readonly hashes: readonly Line[];
}

/** At most this many lines are searched for the start of the data and for the names of its columns. */
export const MOST_HEADINGS = 10_000;
/** pandas writes a missing value in a single column as "", which is therefore not blank. */
export const EMPTY_CELL = '""';

const COMMENT = new RegExp(`(?:^"?|\\s)(?!${SPREADSHEET_ERROR.source})(?:#|//|!|%(?!$))|^%`);
const TRAILING_SEPARATORS = /(?<![\s,;|])[\s,;|]+$/;
const BLANK = /^(?!""$)[\s,;|"]*$/;
/** Most lines need no cleaning. */
const PLAIN = /^[-+\d.eE,; \t"]*\d$/;

export function linesOf(text: string, file: string, linesAbove: number): Lines {
  const most = countLines(text, file);
  const [starts, numbers] = [new Uint32Array(most), new Uint32Array(most)];
  let count = 0;
  const blanks: number[] = [];
  const [comments, onlyHashes]: Line[][] = [[], []];
  const remarks = new Set<number>();
  const lineFrom = (start: number): string => {
    const end = text.indexOf('\n', start);
    return text.slice(start, end < 0 ? text.length : end);
  };
  for (let start = 0, number = linesAbove + 1; start < text.length; number++) {
    const raw = lineFrom(start);
    const content = cleaned(raw);
    if (!BLANK.test(content)) {
      refuseScaleFactor({ number, text: content }, file);
      starts[count] = start;
      numbers[count++] = number;
    } else if (BLANK.test(normalised(raw))) blanks.push(number);
    else if (isOnlyHashes(raw)) onlyHashes.push({ number, text: wordsOf(raw)[0] });
    else if (remarks.add(number).size <= MOST_HEADINGS)
      comments.push({ number, text: raw.replace(/^[\s#%!/]+/, '') });
    start += raw.length + 1;
  }
  return {
    count,
    at: (index) => ({ number: numbers[index], text: cleaned(lineFrom(starts[index])) }),
    comments,
    blanks,
    hashes: onlyHashes.filter(({ number }) => !remarks.has(number - 1) && !remarks.has(number + 1)),
  };
}

export function firstWordIn(line: string): string | undefined {
  return wordsOf(line).find((word) => !isValue(word));
}

function cleaned(raw: string): string {
  return PLAIN.test(raw) ? raw : withoutComment(normalised(raw)).replace(TRAILING_SEPARATORS, '');
}

function normalised(raw: string): string {
  return raw
    .replace(/[\u200b-\u200f\u2060]/g, '')
    .replace(/[^\S\t ]/g, ' ')
    .replace(/[−–]/g, '-');
}

/** MATLAB's display. Skipping the line as a heading would leave every number wrong by that factor. */
function refuseScaleFactor({ number, text }: Line, file: string): void {
  if (!text.endsWith('*') || numberIn(text.slice(text.lastIndexOf('=') + 1, -1).trim()) === undefined) return;
  throw new InputError(
    `${file}, line ${number}: ${quoted(text.trim())} is the scale factor of MATLAB's display, which also drops digits. ` +
      'Save the values themselves, with writematrix or save -ascii -double.',
  );
}

function isOnlyHashes(line: string): boolean {
  const words = line.includes('###') ? wordsOf(line) : [];
  return words.length === 1 && HASHES.test(words[0]);
}

function withoutComment(line: string): string {
  const start = COMMENT.exec(line)?.index;
  if (start === undefined) return line;
  // Among nothing but numbers, ### is a cell and starts no comment.
  return !isOnlyHashes(line) && firstWordIn(line) === undefined ? line : line.slice(0, start);
}

function wordsOf(line: string): string[] {
  return line.split(/[\s,;|"]+/).filter((word) => word !== '');
}

/** A quick count, which refuses a file beyond the limit before anything is parsed. Lines may be double-spaced. */
function countLines(text: string, file: string): number {
  const most = LIMITS.samples + MOST_HEADINGS;
  let [lines, filled] = [0, 0];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    if (end - start > 1 && !'#%!'.includes(text[start])) filled++;
    const isTooWide = end - start > most && hasMoreWords(text.slice(start, end), most);
    if (++lines > 3 * most || filled > most || isTooWide) throw tooManySamples(file);
    start = end;
  }
  return lines;
}

function hasMoreWords(line: string, most: number): boolean {
  const hasDecimalCommas = !line.includes('.') && /\d[;|\t ]+[-+\d]/.test(line);
  const gap = hasDecimalCommas ? /[;|\t] *| +/g : /[,;|\t] *| +/g;
  let count = 0;
  while (count <= most && gap.test(line)) count++;
  return count > most;
}
