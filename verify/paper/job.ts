// TRANSITIONAL, the whole file: use PAPER.checks from #paper, and originOf from #harness.
import * as harness from '#harness';
import { PAPER } from './index.js';

export const CHECKS = PAPER.checks;

export const originOf: (
  job: harness.Job,
  catalogue?: Parameters<typeof harness.originOf>[1],
) => harness.CheckOrigin = (job, catalogue = CHECKS) => harness.originOf(job, catalogue);
