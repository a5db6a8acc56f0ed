import { blaming, FormulaError } from '#algebra';
import type { FormulaName, Formulas } from '#spec/formulas/index';

/** A formula that is in the language, but has no Coq statement. An amendment can be one. */
export class Untranslatable extends Error {
  override name = 'Untranslatable';
}

export function reading<Result>(name: FormulaName, formulas: Formulas, use: (text: string) => Result): Result {
  try {
    return blaming(formulas[name], () => use(formulas[name]));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new Untranslatable(`The formula ${name} cannot be stated in Coq: ${error.message}`);
  }
}
