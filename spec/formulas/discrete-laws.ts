import { definition, hypothesis, identity } from '../formula.js';

/** Section 3.1. */
export const DISCRETE_LAWS = {
  // Proposition 3.1. U_0 is the first state, and U the one at the time t_k.
  normKept: identity('normH1(Ubar)^2 = normH1(U)^2'),
  energyBalance: identity('normH1(Unext)^2 = normH1(U)^2 + 2 h1(Ubar, g) + normH1(g)^2'),
  noiseTrace: identity('normHS(G_N, 1)^2 = 2 sum(m, frac(σ_m^2, 1 + μ_m^2))'),
  discreteEnergyLaw: identity('E(normH1(U)^2) = E(normH1(U_0)^2) + t_k normHS(G_N, 1)^2'),

  // Theorem 3.1
  Ω: definition('Ω = integral(ω)'),
  discreteSymplecticLaw: identity('Ωnext - Ω + τ sum(i, b_i integral(dx(κ_i))) = 0'),
  omegaKept: identity('Ωnext = Ω'),
  discreteLocalLaw: identity('frac(ωnext - ω, τ) + sum(i, b_i dx(κ_i)) = sum(i, b_i calD_i)'),
  projectionDefect: definition('calD = sum(i, wedge(d(z_i), P_N(d(partial(S, z_i)))))'),
  linearisedSystem: identity('sum(j, M_ij dt(d(z_j)) + K_ij dx(d(z_j))) = P_N(d(partial(S, z_i)))'),
  linearisedWedge: identity(
    'sum(i, sum(j, M_ij wedge(d(z_i), dt(d(z_j))))) = -sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) + calD',
  ),
  variationsInSpace: hypothesis('P_N(d(z_i)) = d(z_i)'),
  defectVanishes: identity('integral(calD) = 0'),
  fluxVanishes: identity('integral(κ_x) = 0'),
  twoFormOfStepφ: identity(
    'wedge(d(Ubar), d(φbar)) = wedge(d(U), d(φ)) + τ sum(i, b_i * (wedge(d(Q_i), d(φ_i)) + wedge(d(U_i), d(Qφ_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qφ_j))))',
  ),
  twoFormOfStepP: identity(
    'wedge(d(Ubar), d(pbar)) = wedge(d(U), d(p)) + τ sum(i, b_i * (wedge(d(Q_i), d(p_i)) + wedge(d(U_i), d(Qp_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qp_j))))',
  ),
  fluxDerivative: identity('sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) = κ_x'),
  hessianSymmetric: identity('sum(i, wedge(d(z_i), d(partial(S, z_i)))) = 0'),
  localLawWithDefect: identity('ω_t + κ_x = calD'),
};
