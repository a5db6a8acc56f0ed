/** Section 3, without the indices N and k. A bar marks the end of the deterministic step. */
export const DISCRETE = {
  // The semi-discrete system
  galerkinStrong: 'u_t + P_N(1/2 dx(u^2) + dx(Λ(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))',
  galerkinCommuted: 'u_t + 1/2 P_N(dx(u^2)) + dx(Λ(P_N(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))',
  galerkinCompact: 'u_t = P_N(F) + P_N(Λ(ξ))',
  inGalerkinSpace: 'P_N(z_i) = z_i',
  projectedMatrixForm: 'sum(j, M_ij dt(z_j) + K_ij dx(z_j)) = P_N(partial(S, z_i))',
  projectedRow1: '1/2 φ_t - 1/2 p_t - v_x = -w - P_N(3/2 u^2 + 1/2 p^2)',
  projectedRow2: '-1/2 u_t + w_x = 0',
  projectedRow5: '1/2 u_t = -P_N(u p) + v',
  eliminated: 'u_t - u_xxt = P_N(-3 u u_x + 2 u_x u_xx + u u_xxx)',

  // The Runge-Kutta step
  symplecticCondition: 'b_i a_ij + b_j a_ji = b_i b_j',
  consistency: 'sum(i, b_i) = 1',
  stageSlope: 'Q = -P_N(1/2 dx(U^2) + dx(Λ(U^2 + 1/2 U_x^2)))',
  stageEliminated: 'Q - Q_xx = P_N(-3 U U_x + 2 U_x U_xx + U U_xxx)',
  stageU: 'U_i = U + τ sum(j, a_ij Q_j)',
  stageφ: 'φ_i = φ + τ sum(j, a_ij Qφ_j)',
  stageP: 'p_i = p + τ sum(j, a_ij Qp_j)',
  updateU: 'Ubar = U + τ sum(i, b_i Q_i)',
  updateφ: 'φbar = φ + τ sum(i, b_i Qφ_i)',
  updateP: 'pbar = p + τ sum(i, b_i Qp_i)',
  symplecticDefect: 'm_ij = b_i a_ij + b_j a_ji - b_i b_j',
  energyOfStep:
    'h1(Ubar, Ubar) = h1(U, U) + 2 τ sum(i, b_i h1(U_i, Q_i)) - τ^2 sum(i, sum(j, m_ij h1(Q_i, Q_j)))',

  // The constraints
  stageConstraintφ: 'dx(φ_i) - U_i = φ_x - U + τ sum(j, a_ij * (dx(Qφ_j) - Q_j))',
  stageConstraintP: 'p_i - dx(U_i) = p - U_x + τ sum(j, a_ij * (Qp_j - dx(Q_j)))',
  endConstraintφ: 'dx(φbar) - Ubar = φ_x - U + τ sum(i, b_i * (dx(Qφ_i) - Q_i))',
  endConstraintP: 'pbar - dx(Ubar) = p - U_x + τ sum(i, b_i * (Qp_i - dx(Q_i)))',
  noiseDirection: 'calB = [Λ(ξ), Λ(B_t), 0, 0, dx(Λ(ξ))]',
  noiseSubsystem: 'sum(j, M_ij calB_j) = calG_i',
  noiseKeepsφ: 'dx(calB_2) = calB_1',
  noiseKeepsP: 'calB_5 = dx(calB_1)',

  // Theorem 3.1
  twoFormOfStepφ:
    'wedge(d(Ubar), d(φbar)) = wedge(d(U), d(φ)) + τ sum(i, b_i * (wedge(d(Q_i), d(φ_i)) + wedge(d(U_i), d(Qφ_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qφ_j))))',
  twoFormOfStepP:
    'wedge(d(Ubar), d(pbar)) = wedge(d(U), d(p)) + τ sum(i, b_i * (wedge(d(Q_i), d(p_i)) + wedge(d(U_i), d(Qp_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qp_j))))',
  fluxDerivative: 'sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) = κ_x',
  hessianSymmetric: 'sum(i, wedge(d(z_i), d(partial(S, z_i)))) = 0',
  localLawWithDefect: 'ω_t + κ_x = sum(i, wedge(d(z_i), P_N(d(partial(S, z_i)))))',

  // Section 3.2
  h: 'h = U^2 + 1/2 U_x^2',
  projectionRemainder: 'calR = dx(U U_x - P_N(U U_x)) + Λ(h - P_N(h)) - (h - P_N(h))',
  stageSlopeDerivative: 'Q_x = -dx(P_N(U U_x)) - dx(dx(Λ(P_N(h))))',
  stageSlopeIdentity: 'Q_x + U U_xx = -1/2 U_x^2 + U^2 - Λ(h) + calR',
  unprojectedSlopeIdentity: 'F_x + u u_xx = -1/2 u_x^2 + u^2 - Λ(H)',
  temporalRemainder:
    'calT = value(U_x, Xnext) - value(U_x, X) - τ sum(i, b_i value(U_i dx(dx(U_i)), X_i)) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
  slopeBalance:
    'value(dx(Ubar), Xnext) - value(U_x, X) = τ sum(i, b_i value(dx(Q_i) + U_i dx(dx(U_i)), X_i)) + calT',

  // Lemma 2. J is the mean of U_xx between X and Xnext.
  stageSlopeSplit:
    'value(dx(U_i), X_i) - value(U_x, X) = value(dx(U_i - U), X_i) + value(U_x, X_i) - value(U_x, X)',
  slopeAcrossStep: 'value(U_x, Xnext) - value(U_x, X) = τ sum(i, b_i value(U_i, X_i) J)',
  remainderRegrouped:
    'calT = τ sum(i, b_i value(U_i, X_i) (J - value(dx(dx(U_i)), X_i))) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
  curvatureSplit: 'J - value(dx(dx(U_i)), X_i) = (J - value(U_xx, X_i)) + value(dx(dx(U - U_i)), X_i)',

  // Theorem 3.2
  weightedVariance:
    'sum(i, sum(j, b_i b_j V_j^2)) = (sum(i, b_i V_i))^2 + 1/2 sum(i, sum(j, b_i b_j * (V_i - V_j)^2))',
  exchangeOfSquares: '-η^2 = -y^2 + (y - η) (y + η)',
};
