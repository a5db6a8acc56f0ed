// What the proofs about the multi-symplectic system share.
import type { FormulaName } from '#spec/formulas/index';
import type { Assumption } from '#algebra/prove';

/** The definitions that the matrix form rests on. */
export const SYSTEM: readonly FormulaName[] = ['z', 'S', 'M', 'K'];

/** A five-row system with each row solved for a derivative that it holds. */
export function rowByRow(formula: FormulaName): Assumption<FormulaName> {
  return { formula, solvedFor: ['φ_t', 'w_x', 'φ_x', 'u_x', 'u_t'] };
}

/** The rows 2 to 5 give w_x, φ_x, p and v in terms of u. With them the x-derivative of row 1 holds u alone. */
export function eliminating(
  row1: FormulaName,
  row2: FormulaName,
  row5: FormulaName,
): Assumption<FormulaName>[] {
  return [
    { formula: row2, solvedFor: ['w_x'] },
    'row3',
    { formula: 'row4', solvedFor: ['p'] },
    { formula: row5, solvedFor: ['v'] },
    { formula: row1, solvedFor: ['u_xxt'], differentiated: true },
  ];
}

/** The five rows, solved as `rowByRow` solves the matrix form. */
export function rows(row1: FormulaName, row2: FormulaName, row5: FormulaName): Assumption<FormulaName>[] {
  return [row1, { formula: row2, solvedFor: ['w_x'] }, 'row3', 'row4', row5];
}
