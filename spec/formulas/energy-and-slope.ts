import {
  altered,
  definition,
  hypothesis,
  identity,
  inequality,
  ours,
  standingIn,
  type Notation,
} from '../formula.js';

/** The limits, means and estimates of Lemma 1 and Section 2.2. U, u and A are taken along the flow. */
export const ENERGY_AND_SLOPE = {
  ...standingIn('Lemma 1', {
    roughNoise: hypothesis('normHS(Λ(Φ), s) < inf'),
    continuousInTime: altered(
      inequality('E(normH3(u - u_0)^2) <= C t'),
      'The paper cites that each path is continuous. A sample can show continuity in the mean square.',
    ),
    continuation: altered(
      inequality('τ_inf < inf => limsup(t, τ_inf, normW1inf(u)) = inf'),
      'The paper cites an equivalence, and uses only this direction.',
    ),
    higherNormGrowth: ours(inequality('dt(log(normH2(u))) <= -3/2 inf(x, u_x)')),
  }),
  ...standingIn('Section 2', {
    smoothNoise: hypothesis('normHS(Φ, s - 2) < inf'),
  }),
  ...standingIn('Section 2.2', {
    stoppingTime: definition('τ_R = min(firstTime(normHs(u) >= R), R)'),
    stoppedEnergy: identity('normH1(ustop)^2 = normH1(u_0)^2 + M_R + C_Φ min(t, τ_R)'),
    C_Φ: altered(
      definition('C_Φ = sum(j, normH1(ΛΦe_j)^2)'),
      'The Hilbert–Schmidt norm is written as its sum, so that each direction of the noise is measured.',
    ),
    meanStoppedEnergy: identity('E(normH1(ustop)^2) = normH1(u_0)^2 + C_Φ E(min(t, τ_R))'),
    noEarlyBreaking: hypothesis('Prob(τ_inf > T) = 1 and E(sup(t, normHs(u)^2)) < inf'),
    meanEnergy: identity('E(1/2 normH1(u)^2) = 1/2 normH1(u_0)^2 + 1/2 C_Φ t'),
    flowDerivative: identity('q_x = exp(int(s, U))'),
    flowPeriod: identity('q(x + L) = q(x) + L'),
    noiseOnSlope: altered(
      inequality('sum(j, normLinf(dx(ΛΦe_j))^2) <= C_0^2 sum(j, normH1(dx(ΛΦe_j))^2)'),
      'It has C₀² for the open constant, and H¹ for the larger norm, so that it can be tried where it binds.',
    ),
    slopeMartingale: altered(
      definition('dM = sum(j, value(dx(ΛΦe_j), q) dβ_j)'),
      'The paper displays the right side alone, and names its integral M later.',
    ),
    slopeAlongFlow: altered(
      identity('U = U_0 + int(s, -1/2 U^2 + u^2 - A) + M'),
      'It is tried before any stopping time, so t stands for the lesser of t and τ_R.',
    ),
    pressure: definition('A = Λ(H)'),
    pressurePositive: inequality('0 <= A'),
    pressureFloor: ours(inequality('1/2 u^2 <= A')),
    pressureByKernel: inequality('A <= normLinf(G) (normL2(u)^2 + 1/2 normL2(u_x)^2)'),
    pressureCeiling: inequality('A <= C_L normH1(u)^2'),
    C_L: ours(definition('C_L = 1/2 coth(L/2)')),
    slopeTermsBounded: inequality('abs(U)^2 + abs(u)^2 + abs(A) <= C normHs(u)^2'),
    meanSlope: identity('dt(E(U)) = -1/2 E(U^2) + E(u^2) - E(A)'),
  }),
  ...standingIn('proof of Proposition 2.3', {
    energyMartingale: definition('M_R = 2 workOfNoise(u)'),
  }),
};

export const ENERGY_AND_SLOPE_NOTATION: Notation = {
  ustop: String.raw`u(t\wedge\tau_R)`,
  'firstTime()': String.raw`\inf\{t : #1\}`,
  'workOfNoise()': String.raw`\int_0^{t\wedge\tau_R}\langle #1, \Lambda\Phi\,dW\rangle_{H^1}`,
  'q()': String.raw`q\left(t, #1\right)`,
};
