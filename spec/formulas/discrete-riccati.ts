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

const EXPLICIT = 'It has a value for the open constant, so that it can be tried where it binds.';
const STAGE_ENERGY =
  'The supremum in the paper’s definition has a name of its own, so that it can be measured and bounded alone.';

/**
 * The estimates and conclusions of Section 3.2. C and C_T are constants that depend on neither N nor τ.
 * y is the mean of Y, and y_τ its piecewise linear interpolant.
 */
export const DISCRETE_RICCATI = {
  ...standingIn('Section 3.2', {
    characteristicStages: definition('X_i = X + τ sum(j, a_ij value(U_j, X_j))'),
    characteristicUpdate: definition('Xnext = X + τ sum(i, b_i value(U_i, X_i))'),
    slopeAtStart: definition('Y = value(U_x, X)'),
    slopeAtStage: definition('V_i = value(dx(U_i), X_i)'),
    meanStageSlope: definition('η = sum(i, b_i E(V_i))'),
    derivativeBeyondN: inequality('normLinf(dx(f - P_N(f))) <= C N^(-1/2) normH2(f)'),
    pressureBeyondN: inequality('normLinf(Λ(g - P_N(g)) - (g - P_N(g))) <= C N^(-1/2) normH2(g)'),
    tailOfDerivative: altered(
      inequality('normLinf(dx(f - P_N(f))) <= frac(1, μ) sqrt(frac(2, L N)) normH2(f)'),
      EXPLICIT,
    ),
    tailOfPressure: altered(
      inequality('normLinf(Λ(g - P_N(g)) - (g - P_N(g))) <= frac(1, μ^2) sqrt(frac(2, 3 L N^3)) normH2(g)'),
      'It has an explicit constant and a higher power of N, so that it can be tried where it binds.',
    ),
    projectionEstimate: inequality('normLinf(calR) <= C N^(-1/2) normH3(U)^2'),
    slopeAtEnd: identity('Ybar = value(U_x, Xnext) + τ sum(i, b_i value(dx(Q_i), Xnext))'),
    slopeAfterNoise: identity('Ynext = Ybar + value(dx(kick), Xnext)'),
    stageEnergy: altered(definition('E_st = sup(k, sum(i, b_i E(normH1(U_i)^2)))'), STAGE_ENERGY),
    C_2st: altered(definition('C_2st = 2 C_0^2 E_st'), STAGE_ENERGY),
    stageEnergyByMoment: altered(
      inequality('E_st <= M_T^(1/2)'),
      'It joins the ends of the paper’s chain, without the factor 2C₀² that both have.',
    ),
    stageEnergyByData: ours(inequality('abs(E_st - (normH1(u_0)^2 + C_Φ T)) <= C_T τ')),
  }),
  ...standingIn('Lemma 2', {
    stepUnderRootN: hypothesis('τ N^(1/2) <= 1'),
    uniformRegularity: hypothesis('sup(k, E(normH3(U)^4)) + sup(k, sup(i, E(normH3(U_i)^4))) <= M_T'),
    stageConsistency: inequality('E(abs(V_i - Y)) <= C_T τ'),
    temporalConsistency: inequality('E(abs(calT)) <= C_T τ^2 N^(1/2)'),
  }),
  ...standingIn('proof of Lemma 2', {
    distanceToStage: inequality('normH2(U_i - U) <= τ sum(j, abs(a_ij) normH2(Q_j))'),
    driftEstimate: altered(
      inequality('normH2(Q) <= C normH3(U)^2'),
      'The paper puts this bound into a sum over j, and leaves j free. We state it for one stage.',
    ),
    distanceToStagePoint: inequality('abs(X_i - X) <= τ sum(j, abs(a_ij) normLinf(U_j))'),
    stageSlopeBound: inequality('abs(V_i - Y) <= normLinf(dx(U_i - U)) + normLinf(U_xx) abs(X_i - X)'),
    curvatureAtStage: inequality('abs(value(dx(dx(U - U_i)), X_i)) <= normLinf(dx(dx(U - U_i)))'),
    curvatureAlongStep: inequality(
      'abs(value(U_xx, X + θ δ) - value(U_xx, X_i)) <= normLinf(U_xxx) abs(X + θ δ - X_i)',
    ),
    pointAlongStep: inequality('abs(X + θ δ - X_i) <= abs(X_i - X) + abs(δ)'),
    curvatureBound: inequality(
      'abs(J - value(dx(dx(U_i)), X_i)) <= normLinf(dx(dx(U - U_i))) + normLinf(U_xxx) (abs(δ) + abs(X_i - X))',
    ),
    curvatureToStage: inequality('normLinf(dx(dx(U - U_i))) <= C τ N^(1/2) sum(j, abs(a_ij) normH2(Q_j))'),
    thirdDerivativeBound: inequality('normLinf(U_xxx) <= C N^(1/2) normH3(U)'),
    driftCurvatureBound: inequality('normLinf(dx(dx(Q_i))) <= C N^(1/2) normH2(Q_i)'),
    inverseEstimate: altered(inequality('normLinf(U_xxx) <= sqrt(frac(2 N, L)) normH3(U)'), EXPLICIT),
    inverseEstimateOfDrift: altered(
      inequality('normLinf(dx(dx(Q_i))) <= sqrt(frac(2 N, L)) normH2(Q_i)'),
      EXPLICIT,
    ),
    driftAlongStep: inequality(
      'abs(value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)) <= normLinf(dx(dx(Q_i))) abs(Xnext - X_i)',
    ),
    stageNorm: definition('A_i = normH3(U_i)'),
    startToStagePoint: inequality('abs(X_i - X) <= C τ sum(j, abs(a_ij) A_j)'),
    startToEndPoint: inequality('abs(δ) <= C τ sum(j, b_j A_j)'),
    stageToEndPoint: inequality('abs(Xnext - X_i) <= C τ sum(j, (b_j + abs(a_ij)) A_j)'),
    remainderByNorms: altered(
      inequality('E(abs(calT)) <= C τ^2 N^(1/2) E(max(normH3(U), sup(i, normH3(U_i)))^3)'),
      'The paper writes out a sum of products of three norms. We put the cube of the greatest, which changes only the constant.',
    ),
    holderOfTwo: inequality('E(A B^2) <= E(A^2)^(1/2) E(B^4)^(1/2)'),
    holderOfThree: inequality('E(A B D) <= E(A^4)^(1/4) E(B^4)^(1/4) E(D^2)^(1/2)'),
  }),
  ...standingIn('Theorem 3.2', {
    discreteRiccati: inequality('frac(ynext - y, τ) <= -1/2 y^2 + 1/2 C_Nτ'),
    C_Nτ: definition('C_Nτ = C_2st + C_T (2 N^(-1/2) + τ + 2 τ N^(1/2))'),
    Chat: definition('Chat = C_Nτ + C_T τ'),
    interpolatedRiccati: inequality("y_τ' <= -1/2 y_τ^2 + 1/2 Chat"),
    regularityEnds: inequality('y_0 < -c => T < T_0'),
  }),
  ...standingIn('proof of Theorem 3.2', {
    meanSlopeStep: identity(
      'frac(ynext - y, τ) = -1/2 sum(i, b_i E(V_i^2)) + sum(i, b_i E(value(U_i, X_i)^2)) - sum(i, b_i E(value(Λ(h_i), X_i))) + sum(i, b_i E(value(calR_i, X_i))) + frac(E(calT), τ)',
    ),
    stageEmbedding: inequality('sum(i, b_i E(value(U_i, X_i)^2)) <= C_0^2 sum(i, b_i E(normH1(U_i)^2))'),
    meanProjectionError: inequality('abs(sum(i, b_i E(value(calR_i, X_i)))) <= C_T N^(-1/2)'),
    meanTemporalError: inequality('frac(abs(E(calT)), τ) <= C_T τ N^(1/2)'),
    stageJensen: inequality('η^2 <= sum(i, b_i E(V_i^2))'),
    riccatiInη: altered(
      inequality(
        'frac(ynext - y, τ) <= -1/2 η^2 + 1/2 C_2st + abs(sum(i, b_i E(value(calR_i, X_i)))) + frac(abs(E(calT)), τ)',
      ),
      'The two remainders stand where the paper has their bounds, so that no constant is left open.',
    ),
    meanStageError: inequality('abs(η - y) <= C_T τ'),
    meanSlopesBounded: inequality('abs(η) + abs(y) <= C_T'),
    exchangeError: altered(
      inequality('abs(η^2 - y^2) <= C_T τ'),
      'It bounds the size of the difference. The paper needs one sign only.',
    ),
    differenceQuotientBounded: inequality('frac(abs(ynext - y), τ) <= C_T (1 + N^(-1/2) + τ N^(1/2))'),
    changeOverStep: inequality('abs(ynext - y) <= C_T τ'),
    changeWithinStep: inequality('abs(y_τ - y) <= C_T τ'),
    squareWithinStep: inequality('abs(y_τ^2 - y^2) <= C_T τ'),
    interpolationError: altered(inequality('abs(y_τ^2 - y^2) <= 2 B K τ'), EXPLICIT),
    discreteCriticalSlope: definition('c = sqrt(Chat)'),
    interpolantBounded: inequality('abs(y_τ) <= C sup(k, E(normH3(U)^2)^(1/2))'),
  }),
};

export const DISCRETE_RICCATI_NOTATION: Notation = {
  kick: String.raw`(G_N\Delta W_k)`,
  C_2st: String.raw`C_{2,\mathrm{st}}`,
  E_st: String.raw`E_{\mathrm{st}}`,
  C_Nτ: String.raw`C_{N,\tau}`,
};
