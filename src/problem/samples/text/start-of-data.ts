// Where the headings end and the data begins.
import { range } from '#arrays';
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import { NAME_OF_U } from '../names.js';
import type { Choices } from '../table.js';
import { isValue } from './cell.js';
import { EMPTY_CELL, firstWordIn, type Lines, MOST_HEADINGS } from './lines.js';
import { cellsOf, type Separator } from './separator.js';

export interface Start {
  /** The index of the first line of data. */
  readonly first: number;
  /** Given if a header that names u stands directly above it. Its other columns may then hold anything. */
  readonly separator?: Separator;
}

export function startOfData(lines: Lines, file: string, choices: Choices): Start {
  for (let index = 0; index < Math.min(lines.count, MOST_HEADINGS); index++) {
    const { text } = lines.at(index);
    const next = index + 1 < lines.count ? lines.at(index + 1).text : '';
    if (text !== EMPTY_CELL && firstWordIn(text) === undefined) {
      if (namesColumnsByNumber(text, next)) return { first: index + 1 };
      // An empty cell is a blank row above a heading, but a missing value below the last one.
      return { first: range(index).findLastIndex((above) => lines.at(above).text !== EMPTY_CELL) + 1 };
    }
    const separator = separatorOfHeader(text, next, choices);
    if (separator) return { first: index + 1, separator };
  }
  const last = lines.count > 0 ? lines.at(lines.count - 1) : undefined;
  const example = last ? ` (line ${last.number} holds ${quoted(firstWordIn(last.text) ?? '')})` : '';
  throw new InputError(
    `${file}: no line holds only numbers${example}. Give one column (u) or two (x and u), ` +
      'or give the name of the "column" that holds u, inside "initial".',
  );
}

/** pandas calls unnamed columns 0, 1, …, and gives its row numbers no name. */
function namesColumnsByNumber(line: string, next: string): boolean {
  const separator = /^(?:"")?([,;|\t])"?\d/.exec(line)?.[1] as Separator | undefined;
  if (separator === undefined) return false;
  const [names, cells] = [line, next].map((text) => cellsOf(text, separator));
  return (
    cells[0] !== '' && cells.length === names.length && names.slice(1).every((name) => /^\d+$/.test(name))
  );
}

function separatorOfHeader(line: string, next: string, { column }: Choices): Separator | undefined {
  const separator =
    (['\t', ';', '|', ','] as const).find((mark) => line.includes(mark) && next.includes(mark)) ?? ' ';
  const [names, cells] = [line, next].map((text) => cellsOf(text, separator));
  if (names.some(isValue)) return undefined;
  const isWanted = (name: string): boolean =>
    typeof column === 'number' || name === column || NAME_OF_U.test(name);
  // R writes no name above its row names.
  const extra = cells.length - names.length;
  const fits = separator === ' ' ? extra === 0 || extra === 1 : extra <= 1;
  const needsHeader = firstWordIn(next) !== undefined || (separator !== ' ' && separator !== '\t');
  const hasFurther = names.length > (column === undefined ? 2 : 1);
  const holdsU = names.some(
    (name, index) => isWanted(name) && isValue(cells[index + Math.max(0, extra)] ?? ''),
  );
  return fits && needsHeader && hasFurther && holdsU ? separator : undefined;
}
