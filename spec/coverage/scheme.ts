import { type CoverageEntry, under } from './entry.js';

/** Section 3, up to Section 3.1. */
export const SCHEME: readonly CoverageEntry[] = [
  ...under('galerkin', [
    {
      place: '(3.1)',
      label: 'eq:galerkin-weak',
      tex: String.raw`(du, h) + \left(\tfrac12\partial_x(u^2) + \partial_x\Lambda H, h\right)dt = (P_N\Lambda\Phi\,dW, h) \quad \text{for all } h \in S_N`,
      checks: ['galerkin/direct-convolution', 'constraints/noise-step'],
    },
    {
      place: '(3.2)',
      label: 'eq:galerkin-strong',
      formulas: ['galerkinStrong'],
      checks: ['galerkin/forms-proof', 'galerkin/direct-convolution'],
    },
    {
      place: '(3.3)',
      label: 'eq:galerkin-strong-PN',
      formulas: ['galerkinCommuted'],
      checks: ['galerkin/forms-proof'],
    },
    {
      place: '(3.4)',
      label: 'eq:galerkin-compact',
      formulas: ['galerkinCompact'],
      checks: ['galerkin/forms-proof', 'galerkin/direct-convolution'],
    },
    {
      place: '(3.5)',
      label: 'Det;multi-symplecitc',
      formulas: ['projectedMatrixForm'],
      checks: ['galerkin/five-fields-proof', 'galerkin/projected-system'],
    },
    {
      place: 'After (3.5), the rows',
      formulas: ['projectedRow1', 'projectedRow2', 'row3', 'row4', 'projectedRow5'],
      checks: ['galerkin/five-fields-proof'],
    },
    {
      place: 'After (3.5), eliminated',
      formulas: ['eliminated'],
      checks: ['galerkin/five-fields-proof', 'galerkin/direct-convolution'],
    },
  ]),
  ...under('runge-kutta', [
    {
      place: '(3.6)',
      label: 'eq:RK-symplectic-condition',
      formulas: ['symplecticCondition', 'consistency'],
      checks: ['runge-kutta/tableau-proof', 'runge-kutta/tableau-high-precision'],
    },
  ]),
  ...under('constraints', [
    {
      place: 'After (3.6), the constraints',
      tex: String.raw`φ_x = U, \quad p = U_x, \quad \int φ\,dx = 0`,
      checks: ['constraints/kept-along-a-path'],
    },
  ]),
  ...under('runge-kutta', [
    {
      place: 'Before (3.7)',
      tex: String.raw`\bar Z = (\bar U, \bar φ, \bar w, \bar v, \bar p)`,
      checks: [],
      reason: 'Notation, with nothing to check.',
    },
    {
      place: '(3.7)',
      label: 'eq:multisymplectic-RK-stages',
      tex: String.raw`\begin{gathered} Z_i = Z + \tau\sum_j a_{ij}Q_j \\ MQ_i + K\partial_xZ_i = P_N\nabla S(Z_i) \\ \bar Z = Z + \tau\sum_i b_iQ_i \end{gathered}`,
      checks: ['runge-kutta/elimination', 'constraints/kept-along-a-path'],
    },
    {
      place: 'After (3.7), the stages of three fields',
      formulas: ['stageU', 'stageφ', 'stageP'],
      checks: ['runge-kutta/elimination', 'constraints/kept-along-a-path'],
    },
    {
      place: 'After (3.7), the constraints on the derivatives',
      tex: String.raw`\sum_j a_{ij}\left(\partial_xQ^φ_j - Q_j\right) = 0, \quad \sum_j a_{ij}\left(Q^p_j - \partial_xQ_j\right) = 0`,
      checks: ['constraints/stages-proof', 'runge-kutta/elimination'],
    },
    {
      place: 'Before (3.8)',
      formulas: ['stageEliminated'],
      checks: ['galerkin/five-fields-proof', 'runge-kutta/elimination-proof', 'runge-kutta/elimination'],
    },
    {
      place: '(3.8)',
      label: 'eq:deterministic-stage-slope',
      formulas: ['stageSlope'],
      checks: ['runge-kutta/elimination-proof', 'runge-kutta/elimination'],
    },
    {
      place: '(3.9)',
      label: 'eq:deterministic-RK-stages',
      tex: String.raw`U_i = U + \tau\sum_j a_{ij}F_N(U_j)`,
      checks: ['runge-kutta/stage-equations'],
    },
    {
      place: '(3.10)',
      label: 'eq:deterministic-RK-update',
      tex: String.raw`\bar U = U + \tau\sum_i b_iF_N(U_i)`,
      checks: ['runge-kutta/stage-equations', 'runge-kutta/observed-order'],
    },
    {
      place: 'After (3.10), the map of the stages',
      tex: String.raw`\mathcal G_i = U_i - U - \tau\sum_j a_{ij}F_N(U_j)`,
      checks: ['runge-kutta/stage-equations', 'runge-kutta/unique-stages'],
    },
    {
      place: 'After (3.10), that map at τ = 0',
      tex: String.raw`\mathcal G = 0, \quad D\mathcal G = I`,
      checks: ['runge-kutta/unique-stages', 'runge-kutta/step-must-be-small'],
      reason: String.raw`Both are read off the definition. What is checked is their use: unique stages for small $\tau$, and not for every $\tau$.`,
    },
  ]),
  ...under('constraints', [
    {
      place: 'Before (3.11)',
      tex: String.raw`dU = G_N\,dW, \quad dφ = \partial_x^{-1}G_N\,dW, \quad dw = dv = 0, \quad dp = \partial_xG_N\,dW`,
      checks: ['constraints/noise-proof', 'prop-2.1/noise-rows'],
      reason: 'The system leaves the noise of $w$ and $v$ free, so zero is a choice.',
    },
    {
      place: '(3.11)',
      label: 'eq:exact-stochastic-update',
      tex: String.raw`(U, φ, w, v, p)^{k+1} = (\bar U + g,\; \bar φ + \partial_x^{-1}g,\; \bar w,\; \bar v,\; \bar p + g_x), \quad g = G_N\Delta W_k`,
      checks: ['constraints/noise-step', 'constraints/kept-along-a-path', 'prop-2.1/noise-rows'],
    },
    {
      place: 'After (3.11)',
      tex: String.raw`φ^{k+1}_x = U^{k+1}, \quad p^{k+1} = U^{k+1}_x`,
      checks: ['constraints/noise-proof', 'constraints/kept-along-a-path'],
    },
  ]),
];
