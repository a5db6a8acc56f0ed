import { altered, definition, hypothesis, identity, inequality, ours, standingIn } from '../formula.js';

const DOOB =
  'The paper leaves the constants open, and has the root inside the mean. Doob’s inequality gives these, which serve the proof as well.';

/**
 * The estimates and conclusions of Proposition 2.3 and Theorem 2.1.
 * r' is the rate of r along the flow. m is the least r, and the symbols beside m' are taken where that is attained.
 */
export const WAVE_BREAKING = {
  ...standingIn('Section 2.3', {
    noiseBounded: inequality('sup(t, normLinf(Z_x) + normLinf(Z_xx)) < inf'),
  }),
  ...standingIn('Proposition 2.3', {
    amplitudeBounded: inequality('sup(t, normLinf(u)) < inf'),
    riseBounded: inequality('sup(t, sup(x, u_x)) < inf'),
    fallUnbounded: identity('lim(t, τ_inf, inf(x, u_x)) = -inf'),
    breakingRate: ours(identity('lim(t, τ_inf, (τ_inf - t) inf(x, u_x)) = -2')),
  }),
  ...standingIn('proof of Proposition 2.3', {
    martingaleRate: altered(
      inequality('4 sum(j, h1(u, ΛΦe_j)^2) <= 4 C_Φ normH1(u)^2'),
      'It is tried under the integral, with the norm of (ΛΦ)*u written as its sum.',
    ),
    martingaleMaximum: altered(
      inequality('E(sup(t, abs(M_R))) <= 4 (C_Φ E(int(t, normH1(u)^2)))^(1/2)'),
      DOOB,
    ),
    martingaleAbsorbed: altered(
      inequality('4 (C_Φ E(int(t, normH1(u)^2)))^(1/2) <= 1/2 E(sup(t, normH1(u)^2)) + 8 C_Φ T'),
      DOOB,
    ),
    greatestEnergyBounded: altered(
      inequality('E(sup(t, normH1(u)^2)) <= 2 normH1(u_0)^2 + 18 C_Φ T'),
      'No sample can show that a mean is finite, so the bound that the proof gives for every R is written out.',
    ),
    amplitudeByData: ours(inequality('normLinf(u)^2 <= C_0^2 (normH1(u_0)^2 + M_R + C_Φ t)')),
    greatestAmplitude: definition('B = sup(t, normLinf(u))'),
    K_J: definition('K_J = sup(t, normLinf(Z_x) + normLinf(Z_xx))'),
    riseRate: inequality("r' <= B^2 + B K_J"),
    riseBound: altered(
      inequality('sup(x, r) <= normLinf(dx(u_0)) + t (B^2 + B K_J)'),
      'It has t where the paper has a larger integer J, which makes it sharper.',
    ),
    fallUnboundedOnce: identity('liminf(t, τ_inf, inf(x, u_x)) = -inf'),
    leastSlopeRate: identity("m' = -1/2 (m + Z_x)^2 + u^2 - A - u Z_xx"),
    K_1: definition('K_1 = sup(t, normLinf(Z_x))'),
    K_2: definition('K_2 = sup(t, normLinf(Z_xx))'),
    C_J: definition('C_J = 1/2 K_1^2 + B^2 + B K_2'),
    noiseSlopeBounded: ours(inequality('normLinf(Z_x) <= K_1')),
    youngOnSquare: inequality('1/2 a^2 - b^2 <= (a + b)^2'),
    steepeningStep: ours(inequality('-1/2 (m + Z_x)^2 + 1/2 u^2 - u Z_xx <= -1/4 m^2 + C_J')),
    steepening: inequality("m' <= -1/4 m^2 + C_J"),
    minimumBySlope: inequality('m <= inf(x, u_x) + normLinf(Z_x)'),
    trapped: inequality('m <= -sqrt(8 C_J) => -1/4 m^2 + C_J <= -1/8 m^2'),
    slopeByMinimum: inequality('inf(x, u_x) <= m + normLinf(Z_x)'),
  }),
  ...standingIn('Theorem 2.1', {
    momentAssumption: hypothesis("Prob(τ_inf > T') = 1 => E(sup(t, normHs(u)^2)) < inf"),
    C_2: definition('C_2 = 2 C_0^2 (normH1(u_0)^2 + C_Φ T)'),
    C_0: ours(definition('C_0 = sqrt(1/2 coth(L/2) - 1/L)')),
    embedding: inequality('normLinf(u) <= C_0 normH1(u)'),
    steepEnough: hypothesis('y_0 < -c and T_0 < T'),
    breakingProbability: altered(
      inequality('Prob(τ_inf <= T_0) > 0'),
      'The paper intersects the event with one of probability one, which no sample can tell apart.',
    ),
  }),
  ...standingIn('proof of Theorem 2.1', {
    expectedSlope: definition('y = E(U)'),
    expectedSlopeBounded: altered(
      inequality('abs(y) <= C_0 E(normH2(u))'),
      'It has C₀ for the open constant, and H² for the larger norm, at each time, so that it can be tried where it binds.',
    ),
    pressureDropped: inequality("y' <= -1/2 E(U^2) + E(u^2)"),
    jensenAndEmbedding: inequality('-1/2 E(U^2) + E(u^2) <= -1/2 y^2 + C_0^2 E(normH1(u)^2)'),
    energyUpToT: altered(
      inequality('E(normH1(u)^2) <= normH1(u_0)^2 + C_Φ T'),
      'It is the third link without the terms that its sides share, which is the form that the proof in Coq assumes.',
    ),
    energyInRiccati: inequality(
      '-1/2 y^2 + C_0^2 E(normH1(u)^2) <= -1/2 y^2 + C_0^2 (normH1(u_0)^2 + C_Φ T)',
    ),
    constantCoversEnergy: identity('-1/2 y^2 + C_0^2 (normH1(u_0)^2 + C_Φ T) = -1/2 y^2 + 1/2 C_2'),
    meanRiccati: inequality("y' <= -1/2 y^2 + 1/2 C_2"),
    criticalSlope: definition('c = sqrt(C_2)'),
    underComparison: inequality('y <= z'),
  }),
};
