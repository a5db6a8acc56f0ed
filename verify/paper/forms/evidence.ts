// What the inequalities, open constants and rates of a check have in common.
import type { FormulaBook } from '#algebra';
import type { Control, Measurement } from '#harness';
import { type FormulaName, FORMULAS } from '#spec/formulas/index';
import type { Table } from '#spec/schemas/report';

export interface Evidence {
  readonly measurements: readonly Measurement[];
  /** Controls that change the text of a formula. */
  readonly wrongTexts: readonly Control[];
  /** Controls that change what is computed. */
  readonly wrongData: readonly Control[];
  readonly tables: readonly Table[];
}

/** A formula of spec/formulas/ that a check tries. */
export interface Tried {
  readonly formula: FormulaName;
  /** What the report calls it, in a few words. */
  readonly about: string;
  /** Controls, by name. Each replaces a piece of the paper's text by one that claims a little too much. */
  readonly wrongTexts?: Readonly<Record<string, readonly [piece: string, replacement: string]>>;
}

/** For each wrong text, its name in the report and the formulas with that text in place. */
export function withWrongTexts(
  formulas: FormulaBook,
  { formula, about, wrongTexts = {} }: Tried,
): { wrong: string; texts: FormulaBook }[] {
  return Object.entries(wrongTexts).map(([name, [piece, replacement]]) => ({
    wrong: `${about}, with ${name}`,
    texts: formulas.with({ [formula]: FORMULAS[formula].replace(piece, replacement) }),
  }));
}

/** Like `{ ...context, ...more }`, but it does not read `problem`. The report says which checks never read it. */
export function extended<Given extends object, More>(context: Given, more: More): Given & More {
  return Object.assign(Object.defineProperties({} as Given, Object.getOwnPropertyDescriptors(context)), more);
}
