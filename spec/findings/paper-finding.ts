import type { FormulaName } from '../formulas/index.js';
import type { FindingText } from '../statement.js';

/** With this the compiler refuses a formula that the paper lacks. */
export type PaperFinding = FindingText<FormulaName>;
