import { altered, definition, hypothesis, identity, ours, standingIn } from '../formula.js';

const ANY_RATE =
  'A rate stands for the stage’s derivative, so that one proof serves the scheme and the Galerkin system.';
const TWO_FORMS =
  'Each of the two parts of the form is taken alone, at each point, with the term that vanishes for a symplectic method.';

/** Section 3.1. U_0 is the first state, and U the one at the time t_k. */
export const DISCRETE_LAWS = {
  ...standingIn('Proposition 3.1', {
    discreteEnergyLaw: identity('E(normH1(U)^2) = E(normH1(U_0)^2) + t_k normHS(G_N, 1)^2'),
    noiseTrace: ours(identity('normHS(G_N, 1)^2 = 2 sum(m, frac(σ_m^2, 1 + μ_m^2))')),
  }),
  ...standingIn('proof of Proposition 3.1', {
    normKept: identity('normH1(Ubar)^2 = normH1(U)^2'),
    energyBalance: identity('normH1(Unext)^2 = normH1(U)^2 + 2 h1(Ubar, g) + normH1(g)^2'),
  }),
  ...standingIn('Section 3.1', {
    Ω: definition('Ω = integral(ω)'),
  }),
  ...standingIn('Theorem 3.1', {
    discreteSymplecticLaw: identity('Ωnext - Ω + τ sum(i, b_i integral(dx(κ_i))) = 0'),
    omegaKept: ours(identity('Ωnext = Ω')),
    discreteLocalLaw: ours(identity('frac(ωnext - ω, τ) + sum(i, b_i dx(κ_i)) = sum(i, b_i calD_i)')),
  }),
  ...standingIn('proof of Theorem 3.1', {
    linearisedSystem: altered(
      identity('sum(j, M_ij dt(d(z_j)) + K_ij dx(d(z_j))) = P_N(d(partial(S, z_i)))'),
      ANY_RATE,
    ),
    twoFormOfStepφ: altered(
      identity(
        'wedge(d(Ubar), d(φbar)) = wedge(d(U), d(φ)) + τ sum(i, b_i * (wedge(d(Q_i), d(φ_i)) + wedge(d(U_i), d(Qφ_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qφ_j))))',
      ),
      TWO_FORMS,
    ),
    twoFormOfStepP: altered(
      identity(
        'wedge(d(Ubar), d(pbar)) = wedge(d(U), d(p)) + τ sum(i, b_i * (wedge(d(Q_i), d(p_i)) + wedge(d(U_i), d(Qp_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qp_j))))',
      ),
      TWO_FORMS,
    ),
    linearisedWedge: altered(
      identity(
        'sum(i, sum(j, M_ij wedge(d(z_i), dt(d(z_j))))) = -sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) + calD',
      ),
      'The paper goes on to drop the last term, which vanishes only under the integral. A rate stands for the stage’s derivative.',
    ),
    projectionDefect: ours(definition('calD = sum(i, wedge(d(z_i), P_N(d(partial(S, z_i)))))')),
    variationsInSpace: ours(hypothesis('P_N(d(z_i)) = d(z_i)')),
    defectVanishes: ours(identity('integral(calD) = 0')),
    fluxVanishes: ours(identity('integral(κ_x) = 0')),
    fluxDerivative: identity('sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) = κ_x'),
    hessianSymmetric: ours(identity('sum(i, wedge(d(z_i), d(partial(S, z_i)))) = 0')),
    localLawWithDefect: ours(identity('ω_t + κ_x = calD')),
  }),
};
