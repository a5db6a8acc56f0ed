// A grid solver's claims beside what was measured, as rows of text.
import { greatest } from '#arrays';
import type { Claim } from '#spec/schemas/report';
import { VERDICTS } from './vocabulary.js';

export const CLAIM_COLUMNS = ['', 'Claimed', 'Measured'];

export function claimCells({ subject, claimed, measured }: Claim): string[] {
  return [subject, claimed, measured];
}

/** In aligned columns. */
export function claimsText(claims: readonly Claim[]): string {
  const rows = [
    [' ', ...CLAIM_COLUMNS],
    ...claims.map((claim) => [VERDICTS[claim.verdict].sign, ...claimCells(claim)]),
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
