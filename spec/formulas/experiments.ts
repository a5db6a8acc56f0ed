import { altered, definition, inequality, ours, standingIn } from '../formula.js';

/** Section 4. calE is the root-mean-square error of the step τ. */
export const EXPERIMENTS = {
  ...standingIn('Section 4', {
    trigonometricProfile: definition('u_0 = 0.4 sin(x) + 0.2 sin(2 x) - 0.1 sin(3 x)'),
    noiseLevels: altered(
      definition('σ_m = frac(ε, 1 + m^2)'),
      'It names the factor in front of each normalised cosine and sine, which is all that the solver takes.',
    ),
    strongOrder: altered(inequality('calE <= O(τ)'), 'The paper says in words that the order is about one.'),
    referenceBias: ours(definition('ρ = τ sqrt((1 - 1/n) (1 - frac(1, 2 n)))')),
    energySlope: definition('k_th = ε^2 sum(m, (1 + m^2)^(-3))'),
    pulse: altered(
      definition('u_0 = frac(1, 2 cosh(6 (x - π/2)))'),
      'It is written with cosh, and before its mean is taken off.',
    ),
  }),
};
