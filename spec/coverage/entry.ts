import type { FormulaName } from '../formulas/index.js';

/** A displayed equation of the paper, and what stands behind it. */
export interface CoverageEntry {
  /** Its number in the paper, such as "(2.1)", or where it stands. Plain text. */
  readonly place: string;
  /** Its label in the paper's TeX source. */
  readonly label?: string;
  /** The equation in our notation. */
  readonly formulas: readonly FormulaName[];
  readonly statement: string;
  /** Checks that bear on it. Those that read its formulas need not be named. */
  readonly checks?: readonly string[];
  /** Prose: why no check covers it, or what the checks leave out. */
  readonly reason?: string;
}

export function under(
  statement: string,
  entries: readonly Omit<CoverageEntry, 'statement'>[],
): CoverageEntry[] {
  return entries.map((entry) => ({ ...entry, statement }));
}

export const DEFINITION = 'A definition, with nothing to check. The checks of the lines that follow use it.';

export const FINITE_NOISE = 'A hypothesis. Every noise that is run has finitely many modes, and so meets it.';
