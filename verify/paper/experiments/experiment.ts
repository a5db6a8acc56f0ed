// Each experiment of Section 4 is written once. `verify` runs it at a small size on the solver that is being checked,
// and `reproduce` runs it at any size on many threads.
import type { FormulaBook } from '#algebra';
import type { Tableau } from '#galerkin';
import type { Check, Measurement, Outcome } from '#harness';
import type { PathRunner, Summary } from '#runs/ensemble';
import { runPaths } from '#runs/run-paths';
import type { Solver } from '#solver';
import type { Size } from '#spec/published';
import type { Profile } from '#spec/schemas/report';
import type { Comparison, FigureId } from '#spec/schemas/reproduction';
import type { Definition } from './definitions-in-use.js';

/** All that the paths of an experiment depend on. */
export interface Setup {
  readonly solver: Solver;
  readonly seed: number;
  readonly size: Size;
}

/** Independent pieces of work of one kind, usually one for each noise path. Checkpoints store what they keep. */
export interface Batch<Name extends string = string, Kept = unknown> {
  count(size: Size): number;
  /** The work of one piece, as the number of steps times the number of modes. */
  cost(size: Size): number;
  runner(setup: Setup): PathRunner<Name, Kept>;
}

export interface Run extends Setup {
  readonly summaryOf: <Name extends string, Kept>(batch: Batch<Name, Kept>) => Summary<Name, Kept>;
}

/** A batch that is not among the `finished` ones is computed on this thread when it is first asked for. */
export function runWith(setup: Setup, finished = new Map<Batch, Summary>()): Run {
  const summaryOf = (batch: Batch): Summary | undefined => {
    if (!finished.has(batch)) finished.set(batch, runPaths(batch.runner(setup), batch.count(setup.size)));
    return finished.get(batch);
  };
  return { ...setup, summaryOf: summaryOf as Run['summaryOf'] };
}

export interface Assessment extends Outcome {
  readonly comparisons?: readonly Comparison[];
}

export interface Experiment extends Pick<Check<never>, 'title' | 'kind' | 'claim'> {
  readonly id: FigureId;
  /** The size in the paper. */
  readonly published: Size;
  readonly sizes: Readonly<Record<Profile | 'paper', Size>>;
  /** In the order in which checkpoints and shards store them. */
  readonly batches: readonly Batch[];
  /** The formulas that define its data and its predictions. */
  readonly definitions?: readonly Definition[];
  /** Compares the formulas that its claim shows with what was measured. */
  conclusions?(formulas: FormulaBook, run: Run): Measurement[];
  /** Why the claim cannot be judged at this size or for this method. The figures can still be drawn. */
  obstacle?(size: Size, tableau: Tableau): string | undefined;
  /** The measurements, controls and plots. It must take little time, since it runs on one thread. */
  assess(run: Run): Assessment;
}
