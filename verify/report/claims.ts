// A grid solver's claims beside what was measured, as rows of text.
import { greatest } from '#arrays';
import type { Claim } from '#spec/schemas/report';
import { VERDICTS } from './vocabulary.js';

export const CLAIM_COLUMNS = ['', 'Claimed', 'Measured'];

/** In aligned columns. */
export function claimsText(claims: readonly Claim[]): string {
  const rows = [
    [' ', ...CLAIM_COLUMNS],
    ...claims.map(({ verdict, subject, claimed, measured }) => [
      VERDICTS[verdict].sign,
      subject,
      claimed,
      measured,
    ]),
  ];
  const widths = rows[0].map((_, j) => greatest(rows.map((row) => row[j].length)));
  return rows
    .map((row) =>
      row
        .map((cell, j) => cell.padEnd(widths[j]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
