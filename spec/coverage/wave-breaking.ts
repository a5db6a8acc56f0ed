import { type CoverageEntry, FINITE_NOISE, under } from './entry.js';

/** Section 2.3. */
export const WAVE_BREAKING: readonly CoverageEntry[] = [
  ...under('prop-2.3', [
    {
      place: '(2.13)',
      label: 'eq:pathwise_Z_bound',
      formulas: ['noiseBounded'],
      reason: 'It is about infinitely many modes. The supremum is seen to settle as they grow to 4096.',
    },
    { place: 'Proposition 2.3, the noise', formulas: ['smoothNoise'], reason: FINITE_NOISE },
    {
      place: '(2.14)',
      label: 'eq:pathwise_u_bound',
      formulas: ['amplitudeBounded'],
      checks: ['prop-2.3/amplitude'],
    },
    {
      place: '(2.15)',
      label: 'eq:pathwise_positive_slope',
      formulas: ['riseBounded'],
      checks: ['prop-2.3/bounded-above'],
    },
    { place: '(2.16)', label: 'eq:pathwise_negative_slope', formulas: ['fallUnbounded'] },
    {
      place: 'Before (2.17)',
      formulas: ['martingaleRate'],
      reason: 'That the left side is the rate of $[M_R]$ is the rule for a stochastic integral.',
    },
    { place: '(2.17)', label: 'eq:pathwise_M_BDG', formulas: ['martingaleMaximum', 'martingaleAbsorbed'] },
    { place: '(2.18)', label: 'eq:pathwise_r_equation', formulas: ['rEquation'] },
    { place: '(2.19)', formulas: ['greatestAmplitude', 'K_J'] },
    { place: 'After (2.19)', formulas: ['riseBound'] },
    { place: '(2.20)', label: 'eq:pathwise_slope_liminf', formulas: ['fallUnboundedOnce'] },
    {
      place: 'After (2.20), the rate of the minimum',
      formulas: ['leastSlopeRate'],
      checks: ['prop-2.3/slope-inequality-proof'],
      reason: "That $m'$ is $r_t$ at a minimiser, at almost every time, is a known lemma.",
    },
    { place: 'After (2.20), the constants', formulas: ['K_1', 'K_2', 'C_J'] },
    {
      place: 'After (2.20), the Riccati inequality',
      formulas: ['steepening', 'trapped'],
      checks: ['prop-2.3/slope-inequality-proof'],
    },
    { place: 'End of the proof of Proposition 2.3', formulas: ['slopeByMinimum'] },
  ]),
  ...under('thm-2.1', [
    { place: 'Theorem 2.1, the noise', formulas: ['smoothNoise'], reason: FINITE_NOISE },
    {
      place: '(2.21)',
      label: 'eq:continuous_moment_assumption',
      formulas: ['momentAssumption'],
      reason: 'A hypothesis about all paths, which a sample cannot establish.',
    },
    { place: '(2.22)', label: 'eq:positive_probability_wave_breaking', formulas: ['breakingProbability'] },
    { place: '(2.23)', label: 'eq:expected_slope_bounded', formulas: ['expectedSlopeBounded'] },
    {
      place: '(2.24)',
      label: 'eq:continuous_expected_riccati',
      formulas: [
        'pressureDropped',
        'jensenAndEmbedding',
        'energyInRiccati',
        'constantCoversEnergy',
        'meanRiccati',
      ],
      checks: ['thm-2.1/comparison'],
    },
    { place: '(2.25)', label: 'eq:continuous_comparison_ode', formulas: ['riccatiEquation', 'riccatiStart'] },
    { place: 'After (2.25)', formulas: ['differenceFactored', 'comparison'] },
  ]),
];
