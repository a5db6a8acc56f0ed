import { excessOf, type Link } from '#algebra';
import type { Residuals } from '#harness';

/** The residual of each row of an equation between five fields. */
export function byRow(links: readonly Link[], leastSize: number = 0): Residuals {
  const rows: Record<string, number> = {};
  for (const link of links) {
    const row = `row ${link.indices.i ?? 1}`;
    rows[row] = Math.max(rows[row] ?? 0, excessOf(link, leastSize));
  }
  return rows;
}
