// The constants of Theorem 2.1 by the paper's own formulas, for checks that use them without judging them.
import { FormulaBook } from '#algebra';
import type { Field } from '#spectral';
import { FORMULARY } from '#spec/formulas/index';
import { CRITERION, dataScope } from '../waves/criterion.js';

const PAPER = new FormulaBook(FORMULARY, CRITERION);

/** The least C₀ with max|u| ≤ C₀ |u| in H¹ for mean zero. */
export function sharpEmbedding(length: number): number {
  return PAPER.number('C_0', { L: length });
}

/** T₀ for the slope y₀ and the time T. NaN unless y₀ < −√C₂(T). */
export function promisedBreaking(initial: Field, sigma: readonly number[], y_0: number, T: number): number {
  const scope = { ...dataScope({ initial, sigma }), y_0, T };
  return y_0 < -PAPER.number('criticalSlope', scope) ? PAPER.number('blowUpTime', scope) : NaN;
}
