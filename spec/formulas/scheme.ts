import { definition, hypothesis, identity } from './formula.js';

/** Section 3, without the indices N and k. A bar marks the end of the deterministic step. */
export const SCHEME = {
  // The semi-discrete system
  galerkinStrong: identity('u_t + P_N(1/2 dx(u^2) + dx(Λ(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))'),
  galerkinCommuted: identity('u_t + 1/2 P_N(dx(u^2)) + dx(Λ(P_N(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))'),
  galerkinCompact: identity('u_t = P_N(F) + P_N(Λ(ξ))'),
  inGalerkinSpace: hypothesis('P_N(z_i) = z_i'),
  projectedMatrixForm: identity('sum(j, M_ij dt(z_j) + K_ij dx(z_j)) = P_N(partial(S, z_i))'),
  projectedRow1: identity('1/2 φ_t - 1/2 p_t - v_x = -w - P_N(3/2 u^2 + 1/2 p^2)'),
  projectedRow2: identity('-1/2 u_t + w_x = 0'),
  projectedRow5: identity('1/2 u_t = -P_N(u p) + v'),
  eliminated: identity('u_t - u_xxt = P_N(-3 u u_x + 2 u_x u_xx + u u_xxx)'),

  // The Runge-Kutta step
  symplecticCondition: identity('b_i a_ij + b_j a_ji = b_i b_j'),
  consistency: identity('sum(i, b_i) = 1'),
  stageSlope: identity('Q = -P_N(1/2 dx(U^2) + dx(Λ(U^2 + 1/2 U_x^2)))'),
  stageEliminated: identity('Q - Q_xx = P_N(-3 U U_x + 2 U_x U_xx + U U_xxx)'),
  stageU: definition('U_i = U + τ sum(j, a_ij Q_j)'),
  stageφ: definition('φ_i = φ + τ sum(j, a_ij Qφ_j)'),
  stageP: definition('p_i = p + τ sum(j, a_ij Qp_j)'),
  updateU: definition('Ubar = U + τ sum(i, b_i Q_i)'),
  updateφ: definition('φbar = φ + τ sum(i, b_i Qφ_i)'),
  updateP: definition('pbar = p + τ sum(i, b_i Qp_i)'),
  symplecticDefect: definition('m_ij = b_i a_ij + b_j a_ji - b_i b_j'),
  energyOfStep: identity(
    'h1(Ubar, Ubar) = h1(U, U) + 2 τ sum(i, b_i h1(U_i, Q_i)) - τ^2 sum(i, sum(j, m_ij h1(Q_i, Q_j)))',
  ),

  // The constraints
  stageConstraintφ: identity('dx(φ_i) - U_i = φ_x - U + τ sum(j, a_ij * (dx(Qφ_j) - Q_j))'),
  stageConstraintP: identity('p_i - dx(U_i) = p - U_x + τ sum(j, a_ij * (Qp_j - dx(Q_j)))'),
  endConstraintφ: identity('dx(φbar) - Ubar = φ_x - U + τ sum(i, b_i * (dx(Qφ_i) - Q_i))'),
  endConstraintP: identity('pbar - dx(Ubar) = p - U_x + τ sum(i, b_i * (Qp_i - dx(Q_i)))'),
  noiseDirection: definition('calB = [Λ(ξ), Λ(B_t), 0, 0, dx(Λ(ξ))]'),
  noiseSubsystem: identity('sum(j, M_ij calB_j) = calG_i'),
  noiseKeepsφ: identity('dx(calB_2) = calB_1'),
  noiseKeepsP: identity('calB_5 = dx(calB_1)'),
};
