import { type CoverageEntry, DEFINITION, under } from './entry.js';

/** Section 3.1. */
export const DISCRETE_LAWS: readonly CoverageEntry[] = [
  ...under('prop-3.1', [
    {
      place: '(3.12)',
      label: 'eq:fully_discrete_energy',
      tex: String.raw`\mathbb E\|U^k\|_{H^1}^2 = \mathbb E\|U^0\|_{H^1}^2 + t_k\|G_N\|_{\mathcal L_2}^2`,
      checks: ['prop-3.1/mean-growth', 'prop-3.1/brownian-increments'],
    },
    {
      place: 'Proof of Proposition 3.1',
      tex: String.raw`\|U^{k+1}\|_{H^1}^2 = \|U^k\|_{H^1}^2 + 2\langle\bar U, G_N\Delta W_k\rangle_{H^1} + \|G_N\Delta W_k\|_{H^1}^2`,
      checks: [
        'galerkin/energy-identity-proof',
        'prop-3.1/quadratic-invariant-proof',
        'prop-3.1/norm-kept',
        'prop-3.1/pathwise-balance',
      ],
    },
  ]),
  ...under('thm-3.1', [
    {
      place: 'Before (3.13)',
      tex: String.raw`\Omega_N = \tfrac12\int\mathbf dZ\wedge M\,\mathbf dZ\,dx, \quad \mathcal K_N = \tfrac12\mathbf dZ\wedge K\,\mathbf dZ`,
      checks: [],
      reason: DEFINITION,
    },
    {
      place: '(3.13)',
      label: 'eq:exact-additive-stochastic-flow',
      tex: String.raw`Z^{k+1} = \bar Z + \mathcal B_N\Delta W_k`,
      checks: ['constraints/noise-proof', 'constraints/kept-along-a-path', 'prop-2.1/noise-rows'],
    },
    {
      place: 'Theorem 3.1',
      label: 'eq:integrated-discrete-multisymplectic-law',
      tex: String.raw`\Omega_N(Z^{k+1}) - \Omega_N(Z^k) + \tau\sum_i b_i\int\partial_x\mathcal K_N(Z_i)\,dx = 0`,
      checks: ['thm-3.1/omega-kept', 'thm-3.1/symplectic-jacobian', 'thm-3.1/finite-differences'],
    },
    {
      place: 'Proof of Theorem 3.1, the linearised stages',
      tex: String.raw`M\,\mathbf dQ_i + K\partial_x\mathbf dZ_i = P_N\left[S''(Z_i)\,\mathbf dZ_i\right]`,
      checks: ['thm-3.1/local-law', 'thm-3.1/finite-differences', 'prop-2.2/solver-system'],
    },
    {
      place: 'Proof of Theorem 3.1, the change of Ω',
      tex: String.raw`\Omega_N(\bar Z) - \Omega_N(Z) = \tau\sum_i b_i\int\mathbf dZ_i\wedge M\,\mathbf dQ_i\,dx`,
      checks: ['thm-3.1/two-form-proof'],
    },
    {
      place: 'Before (3.14)',
      tex: String.raw`\mathbf dZ_i\wedge M\,\mathbf dQ_i = -\mathbf dZ_i\wedge K\partial_x\mathbf dZ_i + \mathbf dZ_i\wedge P_N\left[S''(Z_i)\,\mathbf dZ_i\right]`,
      checks: ['thm-3.1/local-law-proof', 'thm-3.1/local-law'],
      reason:
        'The paper goes on to drop the last term. It vanishes only under the integral, and that is what is checked.',
    },
    {
      place: '(3.14)',
      label: 'eq:deterministic_discrete_multisymplectic',
      tex: String.raw`\Omega_N(\bar Z) - \Omega_N(Z) + \tau\sum_i b_i\int\partial_x\mathcal K_N(Z_i)\,dx = 0`,
      checks: ['thm-3.1/local-law', 'thm-3.1/omega-kept'],
    },
  ]),
];
