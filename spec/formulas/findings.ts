import { definition, identity, inequality, ours, standingIn } from '../formula.js';

/** Formulas that the findings rest on. The paper does not state them. */
export const FINDINGS = {
  ...standingIn('Theorem 2.1', {
    lessNoise: ours(definition('V = u - Z')),
    rateLessNoise: ours(identity('V_t = F')),
    energyLessNoise: ours(identity('h1(V, u_t - Z_t) = -h1(Z, F)')),
    workOnNoise: ours(identity('h1(Z, F) = integral(Z_x (3/2 u^2 + 1/2 u_x^2) + Z_xx u u_x)')),
    oddWaveBreaks: ours(inequality('τ_inf <= frac(2, -y_0)')),
  }),
  ...standingIn('Section 3', {
    cubicKept: ours(identity('l2(3 u^2 + u_x^2, F_N) + 2 l2(u u_x, dx(F_N)) = 0')),
  }),
};
