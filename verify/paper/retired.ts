import type { Retirement } from '#harness';

/** A baseline reports a check or a round-off quantity that is gone, unless it stands here. */
export const RETIRED: readonly Retirement[] = [];
