import { definition, hypothesis, identity, inequality } from '../formula.js';

/** The estimates and conclusions of Proposition 2.3 and Theorem 2.1. */
export const WAVE_BREAKING = {
  // Proposition 2.3
  noiseBounded: inequality('sup(t, normLinf(Z_x) + normLinf(Z_xx)) < inf'),
  amplitudeBounded: inequality('sup(t, normLinf(u)) < inf'),
  riseBounded: inequality('sup(t, sup(x, u_x)) < inf'),
  fallUnbounded: identity('lim(t, τ_inf, inf(x, u_x)) = -inf'),
  fallUnboundedOnce: identity('liminf(t, τ_inf, inf(x, u_x)) = -inf'),
  breakingRate: identity('lim(t, τ_inf, (τ_inf - t) inf(x, u_x)) = -2'),

  // Its proof: the amplitude
  martingaleRate: inequality('4 sum(j, h1(u, ΛΦe_j)^2) <= 4 C_Φ normH1(u)^2'),
  martingaleMaximum: inequality('E(sup(t, abs(M_R))) <= 4 (C_Φ E(int(t, normH1(u)^2)))^(1/2)'),
  martingaleAbsorbed: inequality(
    '4 (C_Φ E(int(t, normH1(u)^2)))^(1/2) <= 1/2 E(sup(t, normH1(u)^2)) + 8 C_Φ T',
  ),
  amplitudeByData: inequality('normLinf(u)^2 <= C_0^2 (normH1(u_0)^2 + M_R + C_Φ t)'),

  // Its proof: the slope. m is the least r, and the other symbols are taken where that is attained.
  greatestAmplitude: definition('B = sup(t, normLinf(u))'),
  K_J: definition('K_J = sup(t, normLinf(Z_x) + normLinf(Z_xx))'),
  K_1: definition('K_1 = sup(t, normLinf(Z_x))'),
  K_2: definition('K_2 = sup(t, normLinf(Z_xx))'),
  C_J: definition('C_J = 1/2 K_1^2 + B^2 + B K_2'),
  riseBound: inequality('sup(x, r) <= normLinf(dx(u_0)) + t (B^2 + B K_J)'),
  leastSlopeRate: identity("m' = -1/2 (m + Z_x)^2 + u^2 - A - u Z_xx"),
  youngOnSquare: inequality('1/2 a^2 - b^2 <= (a + b)^2'),
  steepeningStep: inequality('-1/2 (m + Z_x)^2 + 1/2 u^2 - u Z_xx <= -1/4 m^2 + C_J'),
  steepening: inequality("m' <= -1/4 m^2 + C_J"),
  trapped: inequality('m <= -sqrt(8 C_J) => -1/4 m^2 + C_J <= -1/8 m^2'),
  slopeByMinimum: inequality('inf(x, u_x) <= m + normLinf(Z_x) <= m + K_1'),

  // Theorem 2.1
  C_0: definition('C_0 = sqrt(1/2 coth(L/2) - 1/L)'),
  embedding: inequality('normLinf(u) <= C_0 normH1(u)'),
  C_2: definition('C_2 = 2 C_0^2 (normH1(u_0)^2 + C_Φ T)'),
  criticalSlope: definition('c = sqrt(C_2)'),
  momentAssumption: hypothesis("Prob(τ_inf > T') = 1 => E(sup(t, normHs(u)^2)) < inf"),
  steepEnough: hypothesis('y_0 < -c and T_0 < T'),
  breakingProbability: inequality('Prob(τ_inf <= T_0) > 0'),

  // Its proof
  expectedSlope: definition('y = E(U)'),
  expectedSlopeBounded: inequality('abs(y) <= C_0 E(normH2(u))'),
  pressureDropped: inequality("y' <= -1/2 E(U^2) + E(u^2)"),
  jensenAndEmbedding: inequality('-1/2 E(U^2) + E(u^2) <= -1/2 y^2 + C_0^2 E(normH1(u)^2)'),
  energyUpToT: inequality('E(normH1(u)^2) <= normH1(u_0)^2 + C_Φ T'),
  constantCoversEnergy: inequality('C_0^2 E(normH1(u)^2) <= C_2'),
  meanRiccati: inequality("y' <= -1/2 y^2 + 1/2 C_2"),
  underComparison: inequality('y <= z'),
};
