import { type CoverageEntry, FINITE_NOISE, under } from './entry.js';

/** Section 2.3. */
export const WAVE_BREAKING: readonly CoverageEntry[] = [
  ...under('prop-2.3', [
    {
      place: '(2.13)',
      label: 'eq:pathwise_Z_bound',
      formulas: ['noiseBounded'],
      checks: ['prop-2.3/noise-bounded'],
      reason: 'It is about infinitely many modes. The supremum is seen to settle as they grow to 4096.',
    },
    {
      place: 'Proposition 2.3, the noise',
      formulas: ['smoothNoise'],
      checks: [],
      reason: FINITE_NOISE,
    },
    {
      place: '(2.14)',
      label: 'eq:pathwise_u_bound',
      formulas: ['amplitudeBounded'],
      checks: ['prop-2.3/blow-up-rate', 'prop-2.3/amplitude'],
    },
    {
      place: '(2.15)',
      label: 'eq:pathwise_positive_slope',
      formulas: ['riseBounded'],
      checks: ['prop-2.3/blow-up-rate', 'prop-2.3/bounded-above'],
    },
    {
      place: '(2.16)',
      label: 'eq:pathwise_negative_slope',
      formulas: ['fallUnbounded'],
      checks: ['prop-2.3/blow-up-rate'],
    },
    {
      place: 'Before (2.17)',
      formulas: ['martingaleRate'],
      checks: ['prop-2.3/quadratic-variation'],
      reason:
        'The inequality is checked under the integral. That its left side is the rate of $[M_R]$ is the rule for a stochastic integral.',
    },
    {
      place: '(2.17)',
      label: 'eq:pathwise_M_BDG',
      formulas: ['martingaleMaximum', 'martingaleAbsorbed'],
      checks: ['prop-2.3/martingale-maximum'],
      reason:
        "The paper leaves the constants open, and takes the root inside the expectation. Doob's inequality gives these, which serve the proof as well.",
    },
    {
      place: '(2.18)',
      label: 'eq:pathwise_r_equation',
      formulas: ['rEquation'],
      checks: ['prop-2.3/slope-inequality-proof'],
    },
    {
      place: '(2.19)',
      formulas: ['greatestAmplitude', 'K_J'],
      checks: ['prop-2.3/bounded-above'],
    },
    {
      place: 'After (2.19)',
      formulas: ['riseBound'],
      checks: ['prop-2.3/bounded-above'],
      reason: 'The paper goes on to put an integer $J$ for $t$, which is larger.',
    },
    {
      place: '(2.20)',
      label: 'eq:pathwise_slope_liminf',
      formulas: ['fallUnboundedOnce'],
      checks: ['prop-2.3/blow-up-rate'],
    },
    {
      place: 'After (2.20), the rate of the minimum',
      formulas: ['leastSlopeRate'],
      checks: ['prop-2.3/slope-inequality-proof', 'prop-2.3/steepening'],
      reason: "That $m'$ is $r_t$ at a minimiser, at almost every time, is a known lemma.",
    },
    {
      place: 'After (2.20), the constants',
      formulas: ['K_1', 'K_2', 'C_J'],
      checks: ['prop-2.3/steepening', 'prop-2.3/young-steps'],
    },
    {
      place: 'After (2.20), the Riccati inequality',
      formulas: ['steepening', 'trapped'],
      checks: ['prop-2.3/slope-inequality-proof', 'prop-2.3/steepening', 'prop-2.3/young-steps'],
    },
    {
      place: 'End of the proof of Proposition 2.3',
      formulas: ['slopeByMinimum'],
      checks: ['prop-2.3/steepening'],
    },
  ]),
  ...under('thm-2.1', [
    {
      place: 'Theorem 2.1, the noise',
      formulas: ['smoothNoise'],
      checks: [],
      reason: FINITE_NOISE,
    },
    {
      place: '(2.21)',
      label: 'eq:continuous_moment_assumption',
      formulas: ['momentAssumption'],
      checks: [],
      reason: 'A hypothesis about all paths, which a sample cannot establish.',
    },
    {
      place: '(2.22)',
      label: 'eq:positive_probability_wave_breaking',
      formulas: ['breakingProbability'],
      checks: ['thm-2.1/breaking-probability', 'thm-2.1/breaking-time'],
      reason: String.raw`The paper intersects the event with $\Omega_{\mathrm{wb}}$, which has probability one.`,
    },
    {
      place: '(2.23)',
      label: 'eq:expected_slope_bounded',
      formulas: ['expectedSlopeBounded'],
      checks: ['thm-2.1/embedding-constant'],
      reason:
        'The paper has the larger norm of $H^s$. That the right side is finite belongs to the assumption that the proof refutes.',
    },
    {
      place: '(2.24)',
      label: 'eq:continuous_expected_riccati',
      formulas: ['pressureDropped', 'jensenAndEmbedding', 'energyUpToT', 'meanRiccati'],
      checks: ['thm-2.1/slope-inequality', 'thm-2.1/comparison'],
    },
    {
      place: '(2.25)',
      label: 'eq:continuous_comparison_ode',
      formulas: ['riccatiEquation', 'riccatiStart'],
      checks: ['thm-2.1/riccati-solution-proof'],
    },
    {
      place: 'After (2.25)',
      formulas: ['comparison'],
      checks: ['thm-2.1/comparison-proof'],
      reason: "The paper's inequality, with its slack named and the integrating factor applied.",
    },
  ]),
];
