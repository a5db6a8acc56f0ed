import type { Retirement } from '#harness';

/** A baseline reports a check or a round-off quantity that is gone, or an output that has moved, unless it stands here. */
export const RETIRED: readonly Retirement[] = [
  { check: 'lemma-2/decomposition-proof', reason: 'slope-balance/balance-proof proves its lines' },
  { check: 'thm-3.2/jensen-proof', reason: 'slope-balance/balance-proof proves its lines' },
  { check: 'thm-2.1/constants', reason: 'the checks of Theorem 2.1 evaluate the texts of C₂ and T₀' },
  {
    check: 'thm-2.1/embedding-constant',
    quantity: /u²|with a mean/,
    reason: 'it reports the tightest constant',
  },
  {
    check: 'characteristics/pressure-bounds',
    quantity: /G_L\(0\)/,
    reason: 'characteristics/pressure-estimates tries them',
  },
  {
    check: 'lemma-2/mean-curvature',
    quantity: /of the estimate/,
    reason: 'lemma-2/pathwise-bounds tries it',
  },
  { output: /^converge[ ,]/, edition: 2, reason: 'its errors and advice come from reference runs' },
  { output: /^(simulate|breaking),/, reading: /^the page$/, edition: 2, reason: 'it says what was run' },
  {
    output: /^simulate, \w+ative with noise$/,
    reading: /^result\.json$/,
    edition: 2,
    reason: 'it records the options and data as given',
  },
  { output: /^breaking[ ,]/, reading: /^terminal$/, edition: 2, reason: 'the mean time has an interval' },
  {
    output: /^expressions$/,
    reading: /^x % 2 - \(0\.5 % x\)\/4: /,
    edition: 2,
    reason: '0.5 % x may be a percentage of x or a remainder, and is now refused',
  },
  {
    output: /./,
    reading: /^plot \d+: ink$/,
    edition: 2,
    reason: 'the label of the y-axis stands further in',
  },
];
