import { altered, definition, hypothesis, identity, ours, standingIn } from '../formula.js';

const IN_PARTS =
  'The paper has one fraction. We name its numerator and denominator, so that the proof can speak of each.';

/** The algebra of Sections 2.2 and 2.3. */
export const CONTINUOUS_ALGEBRA = {
  ...standingIn('Section 2.2', {
    driftOrthogonal: ours(identity('h1(u, F) = 0')),
    onlyNoiseWorks: ours(identity('h1(u, u_t) = h1(u, Λ(ξ))')),
    energyIncrement: ours(
      identity('h1(u + g, u + g) = h1(u, u) + 2 h1(u, g) + integral(g^2) + integral(g_x^2)'),
    ),
    stretching: definition('q_xt = U q_x'),
    accumulatedSlope: ours(definition('I_t = U')),
    stretchingSolved: ours(identity('dt(q_x exp(-I)) = 0')),
    slopeConservative: identity('u_xt + dx(u u_x) = -dx(dx(Λ(H))) + dx(Λ(ξ))'),
    transportOfSlope: identity('dx(u u_x) = u_x^2 + u u_xx'),
    helmholtzIdentity: identity('-dx(dx(Λ(f))) = f - Λ(f)'),
    slopeExpanded: identity('u_xt = -u_x^2 - u u_xx + H - Λ(H) + dx(Λ(ξ))'),
    slopeEquation: identity('u_xt + u u_xx = -1/2 u_x^2 + u^2 - Λ(H) + dx(Λ(ξ))'),
    kernel: ours(definition('G = frac(cosh(x - 1/2 L), 2 sinh(1/2 L))')),
    kernelDenominator: ours(hypothesis('sinh(1/2 L) > 0')),
    kernelEquation: ours(identity('G_xx = G')),
    kernelPeriodic: ours(identity('at(G, x, 0) = at(G, x, L)')),
    kernelJump: ours(identity('at(G_x, x, L) - at(G_x, x, 0) = 1')),
  }),
  ...standingIn('Section 2.3', {
    convolution: altered(
      definition('Z_t = Λ(ξ)'),
      'The integral that defines Z is differentiated, which is the form that the proof uses.',
    ),
  }),
  ...standingIn('proof of Proposition 2.3', {
    r: definition('r = u_x - Z_x'),
    rEquation: identity('r_t + u r_x = -1/2 u_x^2 + u^2 - Λ(H) - u Z_xx'),
    rEquationInR: ours(identity('r_t + u r_x = -1/2 (r + Z_x)^2 + u^2 - Λ(H) - u Z_xx')),
    squareOfSum: ours(identity('(a + b)^2 = 1/2 a^2 - b^2 + 1/2 (a + 2 b)^2')),
    squareOfSlope: ours(identity('-1/2 u_x^2 = -1/4 r^2 + 1/2 Z_x^2 - 1/4 (r + 2 Z_x)^2')),
    trappingRegion: ours(identity('-1/4 m^2 + C_J = -1/8 m^2 - 1/8 (m^2 - 8 C_J)')),
  }),
  ...standingIn('proof of Theorem 2.1', {
    riccatiEquation: identity('z_t = -1/2 z^2 + 1/2 c^2'),
    riccatiStart: identity('at(z, t, 0) = y_0'),
    steepStart: altered(
      hypothesis('y_0 < -c < 0'),
      'We add that c is positive, which the logarithm in T₀ needs.',
    ),
    beforeBlowUp: ours(hypothesis('D > 0')),
    riccatiNumerator: altered(definition('n = c - y_0 + (-c - y_0) exp(c t)'), IN_PARTS),
    riccatiDenominator: altered(definition('D = c - y_0 - (-c - y_0) exp(c t)'), IN_PARTS),
    riccatiSolution: altered(definition('z = -c frac(n, D)'), IN_PARTS),
    riccatiClosedForm: identity(
      'z = -c frac((c - y_0) + (-c - y_0) exp(c t), (c - y_0) - (-c - y_0) exp(c t))',
    ),
    blowUpTime: definition('T_0 = frac(1, c) log(frac(c - y_0, -y_0 - c))'),
    denominatorVanishes: ours(identity('at(D, t, T_0) = 0')),
    numeratorStays: ours(identity('at(n, t, T_0) = 2 (c - y_0)')),
    subsolution: ours(hypothesis('y_t = -1/2 y^2 + 1/2 c^2 - σ')),
    integratingFactor: ours(definition('I_t = 1/2 (y + z)')),
    differenceFactored: identity('-1/2 (y^2 - z^2) = -1/2 (y + z) (y - z)'),
    comparison: altered(
      identity('dt(exp(I) (y - z)) = -σ exp(I)'),
      'The slack of the inequality is named σ, so that an identity can be proved.',
    ),
  }),
  ...standingIn('proof of Proposition 3.1', {
    h1ByParts: identity('h1(u, g) = integral((u - u_xx) g)'),
  }),
};
