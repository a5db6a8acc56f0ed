import { type CoverageEntry, DEFINITION, FINITE_NOISE, under } from './entry.js';

/** Section 2.3. */
export const WAVE_BREAKING: readonly CoverageEntry[] = [
  ...under('prop-2.3', [
    {
      place: '(2.13)',
      label: 'eq:pathwise_Z_bound',
      tex: String.raw`\sup_{t\le T}\left(\|Z_x\|_{L^\infty} + \|Z_{xx}\|_{L^\infty}\right) < \infty`,
      checks: [],
      reason:
        'It is about infinitely many modes. With finitely many it cannot fail; the checks measure this supremum and use it.',
    },
    {
      place: 'Proposition 2.3, the noise',
      tex: String.raw`\Phi \in \mathcal L_2(\mathcal U; H_0^{s-2})`,
      checks: [],
      reason: FINITE_NOISE,
    },
    {
      place: '(2.14)',
      label: 'eq:pathwise_u_bound',
      tex: String.raw`\sup_{t<\tau_\infty}\|u\|_{L^\infty} < \infty`,
      checks: ['prop-2.3/bounded-above', 'energy-law/pathwise'],
    },
    {
      place: '(2.15)',
      label: 'eq:pathwise_positive_slope',
      tex: String.raw`\sup_{t<\tau_\infty}\sup_x u_x < \infty`,
      checks: ['prop-2.3/bounded-above'],
    },
    {
      place: '(2.16)',
      label: 'eq:pathwise_negative_slope',
      tex: String.raw`\lim_{t\uparrow\tau_\infty}\inf_x u_x = -\infty`,
      checks: ['prop-2.3/blow-up-rate'],
    },
    {
      place: 'Before (2.17)',
      tex: String.raw`[M_R]_T = 4\int\|(\Lambda\Phi)^*u\|^2\,dt \le 4C_\Phi\int\|u\|_{H^1}^2\,dt`,
      checks: ['prop-2.3/quadratic-variation'],
      reason:
        'The inequality is checked under the integral. The equality is the rule for the quadratic variation of a stochastic integral.',
    },
    {
      place: '(2.17)',
      label: 'eq:pathwise_M_BDG',
      tex: String.raw`\mathbb E\sup|M_R| \le CC_\Phi^{1/2}\,\mathbb E\left(\int\|u\|_{H^1}^2\,dt\right)^{1/2} \le \tfrac12\mathbb E\sup\|u\|_{H^1}^2 + C_T`,
      checks: [],
      reason:
        'The inequalities of Burkholder, Davis and Gundy and of Young. The paper leaves their constants open, so no sample can contradict the line.',
    },
    {
      place: '(2.18)',
      label: 'eq:pathwise_r_equation',
      formulas: ['rEquation'],
      checks: ['prop-2.3/slope-inequality-proof'],
    },
    {
      place: '(2.19)',
      tex: String.raw`B = \sup_{t<\tau_\infty}\|u\|_{L^\infty}, \quad K_J = \sup_{t\le J}\left(\|Z_x\|_{L^\infty} + \|Z_{xx}\|_{L^\infty}\right)`,
      checks: [],
      reason: DEFINITION,
    },
    {
      place: 'After (2.19)',
      tex: String.raw`\sup_x r \le \|u_{0x}\|_{L^\infty} + J(B^2 + BK_J)`,
      checks: ['prop-2.3/bounded-above'],
    },
    {
      place: '(2.20)',
      label: 'eq:pathwise_slope_liminf',
      tex: String.raw`\liminf_{t\uparrow\tau_\infty}\inf_x u_x = -\infty`,
      checks: ['prop-2.3/blow-up-rate'],
    },
    {
      place: 'After (2.20), the rate of the minimum',
      tex: String.raw`m' = -\tfrac12(m + Z_x)^2 + u^2 - \Lambda H - uZ_{xx}`,
      checks: ['prop-2.3/slope-inequality-proof'],
      reason:
        "Proved for $r$ at any point. That $m'$ is $r_t$ at a minimiser, at almost every time, is a known lemma.",
    },
    {
      place: 'After (2.20), the constants',
      tex: String.raw`K_{1,J} = \sup\|Z_x\|_{L^\infty}, \quad K_{2,J} = \sup\|Z_{xx}\|_{L^\infty}, \quad C_J = \tfrac12K_{1,J}^2 + B^2 + BK_{2,J}`,
      checks: [],
      reason: DEFINITION,
    },
    {
      place: 'After (2.20), the Riccati inequality',
      tex: String.raw`m' \le -\tfrac14m^2 + C_J \le -\tfrac18m^2 < 0`,
      checks: ['prop-2.3/slope-inequality-proof', 'prop-2.3/steepening'],
    },
    {
      place: 'End of the proof of Proposition 2.3',
      tex: String.raw`\inf_x u_x \le m + Z_x(t, x_t) \le m + \|Z_x\|_{L^\infty}`,
      checks: [],
      reason: 'It restates the definition of $r$ at a minimiser, and holds for any two functions.',
    },
  ]),
  ...under('thm-2.1', [
    {
      place: 'Theorem 2.1, the noise',
      tex: String.raw`\Phi \in \mathcal L_2(\mathcal U; H_0^{s-2})`,
      checks: [],
      reason: FINITE_NOISE,
    },
    {
      place: '(2.21)',
      label: 'eq:continuous_moment_assumption',
      tex: String.raw`\mathbb E\sup_{t\le T'}\|u\|_{H^s}^2 < \infty`,
      checks: [],
      reason: 'A hypothesis about all paths, which a sample cannot establish.',
    },
    {
      place: '(2.22)',
      label: 'eq:positive_probability_wave_breaking',
      tex: String.raw`\mathbb P\left(\{\tau_\infty \le T_0\} \cap \Omega_{\mathrm{wb}}\right) > 0`,
      checks: ['thm-2.1/breaking-probability'],
    },
    {
      place: '(2.23)',
      label: 'eq:expected_slope_bounded',
      tex: String.raw`\sup_{t\le T_0}|y| \le C\,\mathbb E\sup_{t\le T_0}\|u\|_{H^s} < \infty`,
      checks: ['thm-2.1/embedding-constant'],
      reason:
        'The first step is the embedding, applied to $u_x$. The second belongs to the assumption that the proof refutes.',
    },
    {
      place: '(2.24)',
      label: 'eq:continuous_expected_riccati',
      tex: String.raw`y' \le -\tfrac12\mathbb E[U^2] + \mathbb E[u^2] \le -\tfrac12y^2 + \tfrac12C_2(T)`,
      checks: [
        'characteristics/mean-slope',
        'characteristics/pressure-bounds',
        'thm-2.1/embedding-constant',
        'energy-law/unstopped',
        'thm-3.2/jensen-proof',
        'thm-2.1/constants',
        'thm-2.1/comparison',
      ],
      reason: String.raw`Each link of the chain is checked, Jensen's inequality for finitely many outcomes, and so is the consequence $y \le z$. The derivative $y'$ is not set against the right side directly.`,
    },
    {
      place: '(2.25)',
      label: 'eq:continuous_comparison_ode',
      formulas: ['riccatiEquation', 'riccatiStart'],
      checks: ['thm-2.1/riccati-solution-proof'],
    },
    {
      place: 'After (2.25)',
      tex: String.raw`(y - z)' \le -\tfrac12(y + z)(y - z)`,
      checks: ['thm-2.1/comparison-proof'],
    },
  ]),
];
