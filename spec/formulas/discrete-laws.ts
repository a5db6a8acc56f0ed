import { identity } from './formula.js';

/** Section 3.1. */
export const DISCRETE_LAWS = {
  // Theorem 3.1
  twoFormOfStepφ: identity(
    'wedge(d(Ubar), d(φbar)) = wedge(d(U), d(φ)) + τ sum(i, b_i * (wedge(d(Q_i), d(φ_i)) + wedge(d(U_i), d(Qφ_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qφ_j))))',
  ),
  twoFormOfStepP: identity(
    'wedge(d(Ubar), d(pbar)) = wedge(d(U), d(p)) + τ sum(i, b_i * (wedge(d(Q_i), d(p_i)) + wedge(d(U_i), d(Qp_i)))) - τ^2 sum(i, sum(j, m_ij wedge(d(Q_i), d(Qp_j))))',
  ),
  fluxDerivative: identity('sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j))))) = κ_x'),
  hessianSymmetric: identity('sum(i, wedge(d(z_i), d(partial(S, z_i)))) = 0'),
  localLawWithDefect: identity('ω_t + κ_x = sum(i, wedge(d(z_i), P_N(d(partial(S, z_i)))))'),
};
