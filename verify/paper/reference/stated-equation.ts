import { readClaimsFile } from '#claims/file';
import type { ClaimsSource } from '#claims/source';
import { paperEquation } from '#spec/equation';
import { FORMULAS, type Formulas } from '#spec/formulas/index';

/** The paper's equation in these texts, as the engine for claims takes it. */
export function statedEquation(
  texts: Formulas = FORMULAS,
  claims: Readonly<Record<string, string>> = {},
): ClaimsSource {
  return readClaimsFile({ ...paperEquation(texts), claims });
}
