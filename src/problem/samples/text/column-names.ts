import { NAME_OF_U, NAME_OF_X } from '../names.js';
import type { Choices } from '../table.js';
import type { Layout } from './headings.js';
import type { Line } from './lines.js';
import { cellsOf } from './separator.js';

interface Above {
  readonly headings: readonly Line[];
  readonly comments: readonly Line[];
  readonly firstRow: Line;
  readonly rows: number;
}

/**
 * One name for each column. They stand in the last heading, or higher up if a line of units follows,
 * or in a comment, which is where NumPy puts them.
 */
export function columnNames(
  above: Above,
  { separator, width }: Layout,
  choices: Choices,
): string[] | undefined {
  const { headings, comments, firstRow, rows } = above;
  const isKnown = (name: string): boolean =>
    NAME_OF_X.test(name) || NAME_OF_U.test(name) || name === choices.column || name === choices.x;
  const splits = ({ text }: Line): string[][] =>
    [separator, ...(['\t', ',', ' '] as const)].map((mark) => cellsOf(text, mark));
  const known = [...comments.filter(({ number }) => number < firstRow.number), ...headings]
    .flatMap((line) => splits(line).reverse())
    .findLast((names) => names.length === width && names.some(isKnown));

  const heading = headings.at(-1);
  if (!heading) return known;
  const names = cellsOf(heading.text, separator);
  if (names.length === width) return names.some(isKnown) ? names : (known ?? names);
  // R writes no name above its row names, and the tab that pandas writes there is lost among the spaces.
  const isNameLeftOut = heading.text.startsWith('\t') && !firstRow.text.startsWith('\t');
  const startsWithCount = rows > 2 && /^\d+$/.test(cellsOf(firstRow.text, separator)[0]);
  if (names.length !== width - 1) return known;
  if (startsWithCount && (isNameLeftOut || width > 2)) return ['', ...names];
  // An empty last name is lost when a line's trailing separators are removed.
  return separator !== ' ' && width > 2 && names.some(isKnown) ? [...names, ''] : known;
}
