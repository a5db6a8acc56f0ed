/** Formulas that the findings rest on. The paper does not state them. */
export const FINDINGS = {};
