import type { FormulaName } from './index.js';

/** Why a stronger form of a formula may be true as well. Plain text, which `faults --claims` prints with such mutants. */
export const NOT_SHARP: Partial<Record<FormulaName, string>> = {
  C_2: 'The pressure is at least u²/2, so half of C₂ is enough: see the finding on it.',
  noiseBounded: 'A sum of bounded terms is bounded, whatever their weights.',
};
