import { altered, definition, identity, standingIn } from '../formula.js';

/** The equation and its multi-symplectic form. ξ = Φ dW/dt is the forcing, and B = ∂ₓ⁻¹ΦW. */
export const EQUATION = {
  ...standingIn('Section 2', {
    equation: identity('u_t - u_xxt + 3 u u_x - 2 u_x u_xx - u u_xxx = ξ'),
    smoothedNonlinearity: identity('Λ(3 u u_x - 2 u_x u_xx - u u_xxx) = u u_x + Λ(dx(u^2 + 1/2 u_x^2))'),
    nonlocalForm: identity('u_t + u u_x = -Λ(dx(u^2 + 1/2 u_x^2)) + Λ(ξ)'),
    meanKept: identity('integral(u_t) = 0'),
  }),
  ...standingIn('Section 2.1', {
    forcing: altered(
      definition('ξ = B_xt'),
      'The integral that defines B is differentiated in x and t, which is the form that the proofs use.',
    ),
    H: definition('H = u^2 + 1/2 u_x^2'),
    F: definition('F = -u u_x - Λ(dx(H))'),
    localNonlinearity: identity('u u_x - dx(dx(u u_x)) + H_x = 3 u u_x - 2 u_x u_xx - u u_xxx'),
    abstractForm: identity('u_t = F + Λ(ξ)'),
    p: definition('p = u_x'),
    w: definition('w = -1/4 u^2 - 1/2 Λ(H)'),
    v: definition('v = u p + 1/2 F'),
  }),
  ...standingIn('Proposition 2.1', {
    potential: definition('φ_t = 2 w + Λ(B_t)'),
    row1: identity('1/2 φ_t - 1/2 p_t - v_x = -w - 3/2 u^2 - 1/2 p^2 + 1/2 B_t'),
    row2: identity('-1/2 u_t + w_x = -1/2 Λ(ξ)'),
    row3: identity('-φ_x = -u'),
    row4: identity('u_x = p'),
    row5: identity('1/2 u_t = -u p + v + 1/2 Λ(ξ)'),
    matrixForm: identity('sum(j, M_ij dt(z_j) + K_ij dx(z_j)) = partial(S, z_i) + calG_i'),
    z: definition('z = [u, φ, w, v, p]'),
    S: definition('S = -w u - 1/2 u^3 - 1/2 u p^2 + p v'),
    M: definition(
      'M = [[0, 1/2, 0, 0, -1/2], [-1/2, 0, 0, 0, 0], [0, 0, 0, 0, 0], [0, 0, 0, 0, 0], [1/2, 0, 0, 0, 0]]',
    ),
    K: definition(
      'K = [[0, 0, 0, -1, 0], [0, 0, 1, 0, 0], [0, -1, 0, 0, 0], [1, 0, 0, 0, 0], [0, 0, 0, 0, 0]]',
    ),
    noiseColumn: definition('calG = [1/2 B_t, -1/2 Λ(ξ), 0, 0, 1/2 Λ(ξ)]'),
  }),
  ...standingIn('proof of Proposition 2.1', {
    driftAsSlope: identity('2 w_x = F'),
    potentialKept: identity('φ_xt = u_t'),
    rowOneExpanded: identity('1/2 φ_t - 1/2 p_t - v_x = w - F_x - dx(u p) + 1/2 (Λ(B_t) - dx(Λ(ξ)))'),
    driftLessTransport: identity('F + u p = -Λ(dx(H))'),
    pressureCurvature: identity('-Λ(dx(dx(H))) = H - Λ(H)'),
    rowOneDrift: identity('F_x + dx(u p) = H - Λ(H)'),
    rowOneNoise: identity('Λ(B_t) - dx(Λ(ξ)) = B_t'),
  }),
  ...standingIn('Proposition 2.2', {
    conservationLaw: identity('ω_t + κ_x = 0'),
    ω: definition('ω = 1/2 sum(i, sum(j, M_ij wedge(d(z_i), d(z_j))))'),
    ωInFields: identity('ω = 1/2 wedge(d(u), d(φ)) - 1/2 wedge(d(u), d(p))'),
    κ: definition('κ = 1/2 sum(i, sum(j, K_ij wedge(d(z_i), d(z_j))))'),
    κInFields: identity('κ = -wedge(d(u), d(v)) + wedge(d(φ), d(w))'),
  }),
  ...standingIn('proof of Proposition 2.2', {
    variationalEquation: identity(
      'sum(j, M_ij dt(d(z_j)) + K_ij dx(d(z_j))) = sum(j, partial(partial(S, z_i), z_j) d(z_j))',
    ),
  }),
  ...standingIn('Section 3', {
    skewM: identity('M_ij = -M_ji'),
    skewK: identity('K_ij = -K_ji'),
  }),
};
