import type { Sampling } from '#harness';
import type { WaveName } from '../equation/equation.js';
import type { GateCheck } from '../suite.js';
import type { GridSolver } from './grid-solver.js';
import { WaveRun } from './wave-run.js';

/** A grid solver, with what all its checks share. */
export interface GridSubject {
  readonly solver: GridSolver;
  /** Sharing these saves asking for the same answer twice. */
  readonly runs: Readonly<Record<WaveName, WaveRun>>;
  /** A fault that upsets many checks at once. Each of them then names this cause, and not its own symptom. */
  readonly commonFault: () => Promise<string | undefined>;
}

export type GridContext = GridSubject & Sampling;

export function defineGridCheck(check: GateCheck<GridSubject>): GateCheck<GridSubject> {
  return check;
}
