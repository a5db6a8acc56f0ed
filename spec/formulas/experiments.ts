import { definition, inequality } from '../formula.js';

/** Section 4. calE is the root-mean-square error of the step τ. */
export const EXPERIMENTS = {
  trigonometricProfile: definition('u_0 = 0.4 sin(x) + 0.2 sin(2 x) - 0.1 sin(3 x)'),
  noiseLevels: definition('σ_m = frac(ε, 1 + m^2)'),
  strongOrder: inequality('calE <= O(τ)'),
  referenceBias: definition('ρ = τ sqrt((1 - 1/n) (1 - frac(1, 2 n)))'),
  energySlope: definition('k_th = ε^2 sum(m, (1 + m^2)^(-3))'),
  pulse: definition('u_0 = frac(1, 2 cosh(6 (x - π/2)))'),
};
