import { PROFILES } from '#spec/published';
import type { Batch, Run } from '../experiment.js';
import { TRUE_RUNS, type TrueHistory } from './characteristics.js';
import { COARSE_RUNS, FINE_RUNS, type GalerkinHistory } from './galerkin.js';

/** Three solutions at one ε, on one noise path. */
export interface PulseRuns {
  readonly ε: number;
  readonly fine: GalerkinHistory;
  readonly coarse: GalerkinHistory;
  readonly truth: TrueHistory;
}

export const PULSE_BATCHES: readonly Batch[] = [FINE_RUNS, COARSE_RUNS, TRUE_RUNS];

/** Each N is the greatest that fits a transform of its length. The steps keep τ N near the paper's or under it. */
export const REDUCED_GRIDS = {
  quick: { ...PROFILES.size, modes: 341, dt: 2e-3 },
  standard: { ...PROFILES.size, modes: 682, dt: 1e-3 },
};

export function pulseRuns({ size, summaryOf }: Run): PulseRuns[] {
  return size.amplitudes.map((ε, level) => ({
    ε,
    fine: summaryOf(FINE_RUNS).kept[level],
    coarse: summaryOf(COARSE_RUNS).kept[level],
    truth: summaryOf(TRUE_RUNS).kept[level],
  }));
}
