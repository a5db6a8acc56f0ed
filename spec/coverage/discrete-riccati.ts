import { type CoverageEntry, under } from './entry.js';

const MEASURED_CONSTANT = 'The paper gives no value for $C_T$, so the measured remainders take its place.';

/** Section 3.2. */
export const DISCRETE_RICCATI: readonly CoverageEntry[] = [
  ...under('slope-balance', [
    {
      place: '(3.15)',
      label: 'eq:discrete-characteristic-stages',
      tex: String.raw`X_i = X + \tau\sum_j a_{ij}U_j(X_j)`,
      checks: ['slope-balance/step-balance'],
    },
    {
      place: '(3.16)',
      label: 'eq:discrete-characteristic-update',
      tex: String.raw`X^+ = X + \tau\sum_i b_iU_i(X_i)`,
      checks: ['slope-balance/step-balance'],
    },
    {
      place: '(3.17)',
      label: 'eq:fully-discrete-stage-slope-identity',
      formulas: ['stageSlopeIdentity'],
      checks: ['slope-balance/stage-slope-proof', 'slope-balance/stage-slope'],
    },
    {
      place: '(3.18)',
      label: 'eq:fully-discrete-projection-remainder-estimate',
      tex: String.raw`\|\mathcal R\|_{L^\infty} \le CN^{-1/2}\|U\|_{H^3}^2`,
      checks: ['slope-balance/remainder-rate', 'slope-balance/tail-estimates'],
    },
    {
      place: 'Before (3.19)',
      tex: String.raw`\bar Y = \bar U_x(X^+) = U_x(X^+) + \tau\sum_i b_i\,\partial_xQ_i(X^+)`,
      checks: ['slope-balance/balance-proof', 'slope-balance/step-balance'],
    },
    {
      place: '(3.19)',
      label: 'eq:fully-discrete-slope-balance',
      formulas: ['slopeBalance'],
      checks: ['slope-balance/balance-proof', 'slope-balance/step-balance'],
    },
    {
      place: '(3.20)',
      label: 'eq:fully-discrete-temporal-remainder',
      formulas: ['temporalRemainder'],
      checks: ['slope-balance/balance-proof', 'slope-balance/step-balance'],
    },
    {
      place: '(3.21)',
      label: 'eq:fully-discrete-stochastic-slope-update',
      tex: String.raw`Y^{k+1} = \bar Y + (\partial_xG_N\Delta W_k)(X^+)`,
      checks: ['slope-balance/step-balance'],
    },
  ]),
  ...under('lemma-2', [
    {
      place: '(3.22)',
      label: 'eq:fully-discrete-uniform-H3-assumption',
      tex: String.raw`\sup_k\mathbb E\|U^k\|_{H^3}^4 + \sup_{k,i}\mathbb E\|U_i^k\|_{H^3}^4 \le M_T`,
      checks: ['thm-3.2/regularity-lost'],
      reason:
        'A hypothesis. Its first term is seen to settle as $N$ grows on a short interval, and not on a long one.',
    },
    {
      place: '(3.23)',
      label: 'eq:stage-slope-consistency',
      tex: String.raw`\mathbb E|V_i - Y| \le C_T\tau`,
      checks: ['lemma-2/rate-in-time', 'lemma-2/rate-in-modes'],
    },
    {
      place: '(3.24)',
      label: 'eq:temporal-remainder-estimate',
      tex: String.raw`\mathbb E|\mathcal T| \le C_T\tau^2N^{1/2}`,
      checks: ['lemma-2/rate-in-time', 'lemma-2/rate-in-modes'],
    },
    {
      place: 'Proof of Lemma 2, the distance to a stage',
      tex: String.raw`\begin{gathered} \|U_i - U\|_{H^2} \le \tau\sum_j|a_{ij}|\,\|Q_j\|_{H^2} \le C\tau\max_j\|U_j\|_{H^3}^2 \\ |X_i - X| \le \tau\sum_j|a_{ij}|\,\|U_j\|_{L^\infty} \end{gathered}`,
      checks: ['lemma-2/pathwise-bounds', 'lemma-2/drift-estimate'],
      reason:
        'The paper leaves the index $j$ free in the last term of the first line. We read a maximum. The first inequality is the triangle inequality on a definition, which no check could fail.',
    },
    {
      place: 'Proof of Lemma 2, the splitting of V − Y',
      formulas: ['stageSlopeSplit'],
      checks: ['lemma-2/decomposition-proof'],
    },
    {
      place: 'Proof of Lemma 2, the bound on V − Y',
      tex: String.raw`|V_i - Y| \le \|\partial_x(U_i - U)\|_{L^\infty} + \|U_{xx}\|_{L^\infty}|X_i - X|`,
      checks: ['lemma-2/pathwise-bounds'],
    },
    {
      place: 'Proof of Lemma 2, the slope across a step',
      formulas: ['slopeAcrossStep'],
      checks: ['lemma-2/mean-curvature'],
    },
    {
      place: 'Proof of Lemma 2, the first part of the remainder',
      formulas: ['remainderRegrouped'],
      checks: ['lemma-2/decomposition-proof'],
    },
    {
      place: 'Proof of Lemma 2, the splitting of the second derivative',
      formulas: ['curvatureSplit'],
      checks: ['lemma-2/decomposition-proof'],
    },
    {
      place: 'Proof of Lemma 2, the bounds on its two parts',
      tex: String.raw`\begin{gathered} |\partial_x^2(U - U_i)(X_i)| \le \|\partial_x^2(U - U_i)\|_{L^\infty} \\ |U_{xx}(X + \theta\delta) - U_{xx}(X_i)| \le \|U_{xxx}\|_{L^\infty}|X + \theta\delta - X_i| \end{gathered}`,
      checks: ['lemma-2/mean-curvature'],
      reason: 'The definition of a maximum, and the mean value theorem. They are checked in their sum.',
    },
    {
      place: 'Proof of Lemma 2, the bound on their sum',
      tex: String.raw`|J - \partial_x^2U_i(X_i)| \le \|\partial_x^2(U - U_i)\|_{L^\infty} + \|U_{xxx}\|_{L^\infty}\left(|\delta| + |X_i - X|\right)`,
      checks: ['lemma-2/mean-curvature'],
    },
    {
      place: 'Proof of Lemma 2, the inverse estimates',
      tex: String.raw`\begin{gathered} \|U_{xxx}\|_{L^\infty} \le CN^{1/2}\|U\|_{H^3}, \quad \|\partial_x^2Q_i\|_{L^\infty} \le CN^{1/2}\|Q_i\|_{H^2} \\ |\partial_xQ_i(X^+) - \partial_xQ_i(X_i)| \le \|\partial_x^2Q_i\|_{L^\infty}|X^+ - X_i| \end{gathered}`,
      checks: ['lemma-2/pathwise-bounds'],
      reason: String.raw`The second line, the mean value theorem, is checked as a part of the bound on $\mathcal T$.`,
    },
    {
      place: 'Proof of Lemma 2, the remainder by three norms',
      tex: String.raw`\mathbb E|\mathcal T| \le C\tau^2N^{1/2}\,\mathbb E\left[\text{a cubic in } \|U\|_{H^3} \text{ and the } \|U_i\|_{H^3}\right]`,
      checks: ['lemma-2/pathwise-bounds', 'lemma-2/drift-estimate', 'lemma-2/rate-in-modes'],
      reason: 'Each estimate that goes into it is checked, with an explicit constant.',
    },
    {
      place: "Proof of Lemma 2, Hölder's inequality",
      tex: String.raw`\mathbb E[AB^2] \le (\mathbb EA^2)^{1/2}(\mathbb EB^4)^{1/2}, \quad \mathbb E[ABC] \le (\mathbb EA^4)^{1/4}(\mathbb EB^4)^{1/4}(\mathbb EC^2)^{1/2}`,
      checks: [],
      reason:
        "Hölder's inequality, whose reciprocal exponents add up to 1 in both lines. It holds for any sample of any numbers, so a check could not fail.",
    },
  ]),
  ...under('thm-3.2', [
    {
      place: 'Before Theorem 3.2',
      tex: String.raw`C_{2,\mathrm{st}} \le 2C_0^2\sup_k\sum_i b_i\left(\mathbb E\|U_i^k\|_{H^3}^4\right)^{1/2} \le 2C_0^2M_T^{1/2}`,
      checks: [],
      reason:
        "The $H^1$ norm is at most the $H^3$ norm, and then Jensen's inequality. It holds for any fields, so a check could not fail.",
    },
    {
      place: '(3.25)',
      label: 'eq:fully-discrete-riccati-inequality',
      tex: String.raw`\frac{y^{k+1} - y^k}{\tau} \le -\tfrac12(y^k)^2 + \tfrac12C_{N,\tau}`,
      checks: ['thm-3.2/riccati-inequality'],
      reason: MEASURED_CONSTANT,
    },
    {
      place: '(3.26)',
      label: 'eq:interpolated-fully-discrete-riccati-inequality',
      tex: String.raw`y_{N,\tau}' \le -\tfrac12y_{N,\tau}^2 + \tfrac12\widehat C_{N,\tau}`,
      checks: ['thm-3.2/riccati-inequality'],
      reason: MEASURED_CONSTANT,
    },
    {
      place: 'Proof of Theorem 3.2, the mean slope',
      tex: String.raw`\frac{y^{k+1} - y^k}{\tau} = \sum_i b_i\,\mathbb E\left[-\tfrac12V_i^2 + U_i^2 - \Lambda h_i + \mathcal R_i\right] + \frac{\mathbb E[\mathcal T]}{\tau}`,
      checks: [
        'thm-3.2/mean-slope-equation',
        'slope-balance/stage-slope-proof',
        'slope-balance/balance-proof',
      ],
    },
    {
      place: 'Proof of Theorem 3.2, the embedding',
      tex: String.raw`\sum_i b_i\,\mathbb E[U_i(X_i)^2] \le C_0^2\sum_i b_i\,\mathbb E\|U_i\|_{H^1}^2 \le \tfrac12C_{2,\mathrm{st}}`,
      checks: ['thm-3.2/mean-slope-equation', 'thm-2.1/embedding-constant'],
    },
    {
      place: "Proof of Theorem 3.2, after Jensen's inequality",
      tex: String.raw`\frac{y^{k+1} - y^k}{\tau} \le -\tfrac12\eta^2 + \tfrac12C_{2,\mathrm{st}} + C_T\left(N^{-1/2} + \tau N^{1/2}\right)`,
      checks: ['thm-3.2/jensen-proof', 'thm-3.2/mean-slope-equation'],
      reason: 'Checked through the equation and the three estimates that give it.',
    },
    {
      place: 'Proof of Theorem 3.2, from η to y',
      tex: String.raw`-\eta^2 \le -y^2 + |\eta - y|\left(|\eta| + |y|\right) \le -y^2 + C_T\tau`,
      checks: ['thm-3.2/jensen-proof', 'lemma-2/rate-in-time'],
    },
  ]),
];
