// Without an x column, no grid shows that a sample was lost or gained.
import { InputError } from '#errors';
import { quoted, type Warn } from '#text/wording';
import { numberIn } from './cell.js';
import type { Lines } from './lines.js';
import { LEAST_SAMPLES } from './table.js';

const WHOLE = /^[+-]?\d+$/;
/** A step from 0 that is so many times the next steps does not belong to the wave. */
const LEAP = 4;

/** For the lines that were skipped within a single column. */
export function checkSkippedLines({ data, gaps, hashes }: Lines, file: string, warn: Warn): void {
  if (hashes) {
    throw new InputError(
      `${file}, line ${hashes.number}: ${quoted(hashes.text)} is how a spreadsheet shows a number too wide for its column. ` +
        'Put the number there or, if the line is a comment, remove it.',
    );
  }
  const isDoubleSpaced = gaps.length === data.length - 1;
  if (gaps.length > 0 && !isDoubleSpaced) {
    warn(
      `${file}, line ${gaps[0]}: blank lines are skipped. If a value is missing here, the others are shifted.`,
    );
  }
}

/** The first cell of a single column or row may be a count, or the name that pandas gives a column. */
export function checkFirstCell(cells: readonly string[], lines: Lines, file: string, warn: Warn): void {
  const [first, others] = [cells[0], cells.slice(1)];
  if (!WHOLE.test(first) || Number(first) < 0 || others.length < LEAST_SAMPLES) return;
  const place = `${file}, line ${lines.data[0].number}`;
  const standsOut = others.some((cell) => !WHOLE.test(cell));
  // With a repeated end point, the count may be that of the intervals.
  if (Number(first) >= LEAST_SAMPLES && [0, 1].includes(others.length - Number(first))) {
    const doubt = `${place}: ${first} may be a count of the ${others.length} values after it, or a sample.`;
    const advice = `Remove a count, or write a sample as ${first}.0.`;
    if (standsOut) throw new InputError(`${doubt} ${advice}`);
    warn(`${doubt} It is taken as a sample. ${advice}`);
  }
  if (first !== '0' || !standsOut || lines.headings.length > 0 || lines.data.length === 1) return;
  const [u1, u2, u3] = others.slice(0, 3).map((cell) => numberIn(cell) ?? NaN);
  if (Math.abs(u1) > LEAP * Math.max(Math.abs(u2 - u1), Math.abs(u3 - u2))) {
    warn(
      `${place}: 0 is taken as a sample, but is far from the next ones. If it is the header that pandas writes, remove it.`,
    );
  }
}
