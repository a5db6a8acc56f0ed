import type { Retirement } from '#harness';

/** A baseline reports a check or a round-off quantity that is gone, unless it stands here. */
export const RETIRED: readonly Retirement[] = [
  { check: 'lemma-2/decomposition-proof', reason: 'slope-balance/balance-proof proves its lines' },
  { check: 'thm-3.2/jensen-proof', reason: 'slope-balance/balance-proof proves its lines' },
];
