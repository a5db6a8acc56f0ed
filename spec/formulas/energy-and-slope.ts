import { definition, hypothesis, identity, inequality, type Notation } from '../formula.js';

/** The limits, means and estimates of Lemma 1 and Section 2.2. */
export const ENERGY_AND_SLOPE = {
  // Lemma 1
  roughNoise: hypothesis('normHS(Λ(Φ), s) < inf'),
  smoothNoise: hypothesis('normHS(Φ, s - 2) < inf'),
  continuousInTime: inequality('E(normH3(u - u_0)^2) <= C t'),
  continuation: inequality('τ_inf < inf => limsup(t, τ_inf, normW1inf(u)) = inf'),
  higherNormGrowth: inequality('dt(log(normH2(u))) <= -3/2 inf(x, u_x)'),

  // The energy
  C_Φ: definition('C_Φ = sum(j, normH1(ΛΦe_j)^2)'),
  stoppingTime: definition('τ_R = min(firstTime(normHs(u) >= R), R)'),
  energyMartingale: definition('M_R = 2 workOfNoise(u)'),
  stoppedEnergy: identity('normH1(ustop)^2 = normH1(u_0)^2 + M_R + C_Φ min(t, τ_R)'),
  meanStoppedEnergy: identity('E(normH1(ustop)^2) = normH1(u_0)^2 + C_Φ E(min(t, τ_R))'),
  noEarlyBreaking: hypothesis('Prob(τ_inf > T) = 1 and E(sup(t, normHs(u)^2)) < inf'),
  meanEnergy: identity('E(1/2 normH1(u)^2) = 1/2 normH1(u_0)^2 + 1/2 C_Φ t'),

  // The flow. U, u and A are taken along it.
  flowDerivative: identity('q_x = exp(int(s, U))'),
  flowPeriod: identity('q(x + L) = q(x) + L'),
  noiseOnSlope: inequality('sum(j, normLinf(dx(ΛΦe_j))^2) <= C_0^2 sum(j, normH1(dx(ΛΦe_j))^2)'),
  slopeMartingale: definition('dM = sum(j, value(dx(ΛΦe_j), q) dβ_j)'),
  slopeAlongFlow: identity('U = U_0 + int(s, -1/2 U^2 + u^2 - A) + M'),
  meanSlope: identity('dt(E(U)) = -1/2 E(U^2) + E(u^2) - E(A)'),

  // The pressure
  pressure: definition('A = Λ(H)'),
  pressurePositive: inequality('0 <= A'),
  pressureFloor: inequality('1/2 u^2 <= A'),
  pressureByKernel: inequality('A <= normLinf(G) (normL2(u)^2 + 1/2 normL2(u_x)^2)'),
  pressureCeiling: inequality('A <= C_L normH1(u)^2'),
  C_L: definition('C_L = 1/2 coth(L/2)'),
};

export const ENERGY_AND_SLOPE_NOTATION: Notation = {
  ustop: String.raw`u(t\wedge\tau_R)`,
  'firstTime()': String.raw`\inf\{t : #1\}`,
  'workOfNoise()': String.raw`\int_0^{t\wedge\tau_R}\langle #1, \Lambda\Phi\,dW\rangle_{H^1}`,
  'q()': String.raw`q\left(t, #1\right)`,
};
