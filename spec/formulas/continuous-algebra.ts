import { definition, hypothesis, identity } from '../formula.js';

/** The algebra of Sections 2.2 and 2.3. */
export const CONTINUOUS_ALGEBRA = {
  // Section 2.2
  h1ByParts: identity('h1(u, g) = integral((u - u_xx) g)'),
  driftOrthogonal: identity('h1(u, F) = 0'),
  onlyNoiseWorks: identity('h1(u, u_t) = h1(u, Λ(ξ))'),
  energyIncrement: identity('h1(u + g, u + g) = h1(u, u) + 2 h1(u, g) + integral(g^2) + integral(g_x^2)'),
  stretching: definition('q_xt = U q_x'),
  accumulatedSlope: definition('I_t = U'),
  stretchingSolved: identity('dt(q_x exp(-I)) = 0'),
  slopeConservative: identity('u_xt + dx(u u_x) = -dx(dx(Λ(H))) + dx(Λ(ξ))'),
  slopeExpanded: identity('u_xt = -u_x^2 - u u_xx + H - Λ(H) + dx(Λ(ξ))'),
  slopeEquation: identity('u_xt + u u_xx = -1/2 u_x^2 + u^2 - Λ(H) + dx(Λ(ξ))'),
  kernel: definition('G = frac(cosh(x - 1/2 L), 2 sinh(1/2 L))'),
  kernelDenominator: hypothesis('sinh(1/2 L) > 0'),
  kernelEquation: identity('G_xx = G'),
  kernelPeriodic: identity('at(G, x, 0) = at(G, x, L)'),
  kernelJump: identity('at(G_x, x, L) - at(G_x, x, 0) = 1'),

  // Proposition 2.3
  convolution: definition('Z_t = Λ(ξ)'),
  r: definition('r = u_x - Z_x'),
  rEquation: identity('r_t + u r_x = -1/2 u_x^2 + u^2 - Λ(H) - u Z_xx'),
  rEquationInR: identity('r_t + u r_x = -1/2 (r + Z_x)^2 + u^2 - Λ(H) - u Z_xx'),
  squareOfSum: identity('(a + b)^2 = 1/2 a^2 - b^2 + 1/2 (a + 2 b)^2'),
  squareOfSlope: identity('-1/2 u_x^2 = -1/4 r^2 + 1/2 Z_x^2 - 1/4 (r + 2 Z_x)^2'),
  trappingRegion: identity('-1/4 m^2 + C_J = -1/8 m^2 - 1/8 (m^2 - 8 C_J)'),

  // Theorem 2.1
  riccatiEquation: identity('z_t = -1/2 z^2 + 1/2 c^2'),
  steepStart: hypothesis('y_0 < -c < 0'),
  beforeBlowUp: hypothesis('D > 0'),
  riccatiNumerator: definition('n = c - y_0 + (-c - y_0) exp(c t)'),
  riccatiDenominator: definition('D = c - y_0 - (-c - y_0) exp(c t)'),
  riccatiSolution: definition('z = -c frac(n, D)'),
  riccatiStart: identity('at(z, t, 0) = y_0'),
  blowUpTime: definition('T_0 = frac(1, c) log(frac(c - y_0, -y_0 - c))'),
  denominatorVanishes: identity('at(D, t, T_0) = 0'),
  numeratorStays: identity('at(n, t, T_0) = 2 (c - y_0)'),
  subsolution: hypothesis('y_t = -1/2 y^2 + 1/2 c^2 - σ'),
  integratingFactor: definition('I_t = 1/2 (y + z)'),
  comparison: identity('dt(exp(I) (y - z)) = -σ exp(I)'),
};
