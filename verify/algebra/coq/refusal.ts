// An amendment may be in the language of the formulas and yet have no statement in Coq.
import { blaming, FormulaError } from '#algebra';
import type { Texts } from '#spec/formula';

/** Such a formula becomes a text that Coq cannot read, so that nothing which holds it is ever accepted. */
export function translated(name: string, formulas: Texts, translate: (text: string) => string[]): string[] {
  try {
    return blaming(formulas[name], () => translate(formulas[name]));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return [`⟪The formula ${name} cannot be stated in Coq. ${error.message}⟫`];
  }
}

export function untranslatedIn(source: string): string[] {
  return [...source.matchAll(/⟪([^⟫]*)⟫/g)].map(([, message]) => message);
}
