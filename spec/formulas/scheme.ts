import { altered, definition, hypothesis, identity, ours, standingIn } from '../formula.js';

const IN_SPACE = 'That a field lies in the Galerkin space is written as an equation, which a proof can use.';
const EVERY_STEP = 'The paper gives it for the first state. We ask it of later ones too, with Uₓ for p.';
const ONE_FIELD = 'The paper has one line for all five fields. The proofs use three of them, one at a time.';

/** Section 3, without the indices N and k. A bar marks the end of the deterministic step. */
export const SCHEME = {
  ...standingIn('Section 3', {
    stateInSpace: altered(hypothesis('P_N(u) = u'), IN_SPACE),
    testInSpace: altered(hypothesis('P_N(g) = g'), IN_SPACE),
    galerkinWeak: identity(
      'l2(u_t, g) + l2(1/2 dx(u^2), g) + l2(dx(Λ(u^2 + 1/2 u_x^2)), g) = l2(P_N(Λ(ξ)), g)',
    ),
    galerkinStrong: identity('u_t + P_N(1/2 dx(u^2) + dx(Λ(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))'),
    galerkinCommuted: identity('u_t + 1/2 P_N(dx(u^2)) + dx(Λ(P_N(u^2 + 1/2 u_x^2))) = P_N(Λ(ξ))'),
    galerkinCompact: identity('u_t = P_N(F) + P_N(Λ(ξ))'),
    inGalerkinSpace: ours(hypothesis('P_N(z_i) = z_i')),
    projectedMatrixForm: identity('sum(j, M_ij dt(z_j) + K_ij dx(z_j)) = P_N(partial(S, z_i))'),
    projectedRow1: identity('1/2 φ_t - 1/2 p_t - v_x = -w - P_N(3/2 u^2 + 1/2 p^2)'),
    projectedRow2: identity('-1/2 u_t + w_x = 0'),
    projectedRow5: identity('1/2 u_t = -P_N(u p) + v'),
    eliminated: identity('u_t - u_xxt = P_N(-3 u u_x + 2 u_x u_xx + u u_xxx)'),
    projectedW: altered(identity('w = -P_N(1/4 U^2 + 1/2 Λ(U^2 + 1/2 U_x^2))'), EVERY_STEP),
    projectedV: altered(identity('v = P_N(U U_x) + 1/2 F_N(U)'), EVERY_STEP),
    projectedDrift: altered(
      definition('F_N = P_N(F)'),
      'The paper writes out F, with its sign in front of the projection.',
    ),
    symplecticCondition: identity('b_i a_ij + b_j a_ji = b_i b_j'),
    consistency: identity('sum(i, b_i) = 1'),
    constraintφ: identity('φ_x = U'),
    constraintP: identity('p = U_x'),
    gauge: identity('integral(φ) = 0'),
    Zbar: definition('Zbar = [Ubar, φbar, wbar, vbar, pbar]'),
    stageSystem: identity('sum(j, M_ij calQ_j + K_ij dx(z_j)) = P_N(partial(S, z_i))'),
    updateU: altered(definition('Ubar = U + τ sum(i, b_i Q_i)'), ONE_FIELD),
    updateφ: altered(definition('φbar = φ + τ sum(i, b_i Qφ_i)'), ONE_FIELD),
    updateP: altered(definition('pbar = p + τ sum(i, b_i Qp_i)'), ONE_FIELD),
    stageU: definition('U_i = U + τ sum(j, a_ij Q_j)'),
    stageφ: definition('φ_i = φ + τ sum(j, a_ij Qφ_j)'),
    stageP: definition('p_i = p + τ sum(j, a_ij Qp_j)'),
    slopesKeepφ: identity('sum(j, a_ij * (dx(Qφ_j) - Q_j)) = 0'),
    slopesKeepP: identity('sum(j, a_ij * (Qp_j - dx(Q_j))) = 0'),
    stageConstraintφ: ours(identity('dx(φ_i) - U_i = φ_x - U + τ sum(j, a_ij * (dx(Qφ_j) - Q_j))')),
    stageConstraintP: ours(identity('p_i - dx(U_i) = p - U_x + τ sum(j, a_ij * (Qp_j - dx(Q_j)))')),
    endConstraintφ: ours(identity('dx(φbar) - Ubar = φ_x - U + τ sum(i, b_i * (dx(Qφ_i) - Q_i))')),
    endConstraintP: ours(identity('pbar - dx(Ubar) = p - U_x + τ sum(i, b_i * (Qp_i - dx(Q_i)))')),
    stageEliminated: identity('Q - Q_xx = P_N(-3 U U_x + 2 U_x U_xx + U U_xxx)'),
    stageSlope: identity('Q = -P_N(1/2 dx(U^2) + dx(Λ(U^2 + 1/2 U_x^2)))'),
    slopeOfStage: ours(identity('Q_i = F_N(U_i)')),
    reducedStage: identity('U_i = U + τ sum(j, a_ij F_N(U_j))'),
    reducedUpdate: identity('Ubar = U + τ sum(i, b_i F_N(U_i))'),
    stageMap: definition('calG_i = U_i - U - τ sum(j, a_ij F_N(U_j))'),
    stagesAreZeros: ours(identity('calG_i = 0')),
    stageMapAtZero: altered(
      identity('at(calG_i, τ, 0) = U_i - U'),
      'One identity gives both of the paper’s: the map vanishes at U, and its derivative is the identity.',
    ),
    criticalAmplitude: ours(definition('a = frac(4, 3 m τ)')),
    twoStages: ours(identity('V - 1/2 τ F_N(V) = W - 1/2 τ F_N(W)')),
    travellingWave: ours(identity('(3 - φ) φ_x^2 = (2 - φ) (φ - 1) φ')),
    kick: ours(definition('g = P_N(Λ(ΦΔW))')),
    noiseStep: identity('Unext = Ubar + g'),
    noiseSubsystem: ours(identity('sum(j, M_ij calB_j) = calG_i')),
    noiseKeepsφ: ours(identity('dx(calB_2) = calB_1')),
    noiseKeepsP: ours(identity('calB_5 = dx(calB_1)')),
  }),
  ...standingIn('Section 3.1', {
    noiseDirection: altered(
      definition('calB = [Λ(ξ), Λ(B_t), 0, 0, dx(Λ(ξ))]'),
      'The operator is applied to the noise, and without the projection, so that one proof serves every N.',
    ),
    noiseStepOfFields: identity('Znext_i = Zbar_i + calB_i'),
  }),
  ...standingIn('proof of Proposition 3.1', {
    projectedDriftOrthogonal: identity('h1(u, F_N) = 0'),
    symplecticDefect: ours(definition('m_ij = b_i a_ij + b_j a_ji - b_i b_j')),
    energyOfStep: ours(
      identity(
        'h1(Ubar, Ubar) = h1(U, U) + 2 τ sum(i, b_i h1(U_i, Q_i)) - τ^2 sum(i, sum(j, m_ij h1(Q_i, Q_j)))',
      ),
    ),
  }),
};
