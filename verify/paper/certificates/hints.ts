import type { FormulaName } from '#spec/formulas/index';

/** What the drift's work, u F + uₓ Fₓ, is the slope of. */
const WORK_OF_DRIFT = 'u F_x - u^3 + u^2 u_xx';

/**
 * Where two integrands differ by a slope, the field that it is the slope of. A hint is not trusted:
 * it stands in the proof and not in the statement, so a wrong one can only make Coq refuse.
 */
export const PRIMITIVES: Readonly<Partial<Record<FormulaName, string>>> = {
  h1ByParts: 'u_x g',
  driftOrthogonal: WORK_OF_DRIFT,
  projectedDriftOrthogonal: WORK_OF_DRIFT,
  onlyNoiseWorks: WORK_OF_DRIFT,
  energyLessNoise: WORK_OF_DRIFT,
  workOnNoise: 'Z * (F_x - 3/2 u^2 + 1/2 u_x^2 + u u_xx) - Z_x u u_x',
  meanKept: '-1/2 u^2 - Λ(u^2 + 1/2 u_x^2) + Λ(B_t)',
  fluxVanishes: 'κ',
};
