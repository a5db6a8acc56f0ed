import type { FormulaName } from '../formulas/index.js';
import type { DisplayedEquation } from '../statement.js';

export type CoverageEntry = DisplayedEquation<FormulaName>;

export function under(
  statement: string,
  entries: readonly Omit<CoverageEntry, 'statement'>[],
): CoverageEntry[] {
  return entries.map((entry) => ({ ...entry, statement }));
}

export const FINITE_NOISE = 'A hypothesis. Every noise that is run has finitely many modes, and so meets it.';
