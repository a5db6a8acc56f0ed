// An experiment is written once. `verify` runs it small on the solver on trial, `reproduce` at any size on many threads.
import type { FormulaBook } from '#algebra';
import type { Tableau } from '#galerkin';
import type { Check, Measurement, Outcome } from '#harness';
import type { PathRunner, Summary } from '#runs/ensemble';
import { runPaths } from '#runs/run-paths';
import type { Solver } from '#solver';
import type { Size } from '#spec/published';
import type { Profile } from '#spec/schemas/report';
import type { Comparison, FigureId } from '#spec/schemas/reproduction';
import type { Setting } from './settings-in-use.js';

export interface Trial {
  readonly solver: Solver;
  readonly seed: number;
  readonly size: Size;
}

/** Independent pieces of work of one kind, usually one for each noise path. */
export interface Batch<Name extends string = string, Kept = unknown> {
  count(size: Size): number;
  /** The work of one piece, in steps of one mode. */
  cost(size: Size): number;
  runner(trial: Trial): PathRunner<Name, Kept>;
}

export type SummaryOf = <Name extends string, Kept>(batch: Batch<Name, Kept>) => Summary<Name, Kept>;

/** Runs each batch that is asked for at once, on this thread. */
export function onTheSpot(trial: Trial): SummaryOf {
  return (batch) => runPaths(batch.runner(trial), batch.count(trial.size));
}

export interface Assessment extends Outcome {
  readonly comparisons?: readonly Comparison[];
}

export interface Experiment extends Pick<Check<never>, 'title' | 'kind' | 'claim'> {
  readonly id: FigureId;
  /** The size in the paper. */
  readonly published: Size;
  readonly sizes: Readonly<Record<Profile | 'paper', Size>>;
  readonly batches: readonly Batch[];
  /** The formulas of its data and predictions. */
  readonly definitions?: readonly Setting[];
  /** Holds the formulas of its claim to what was measured. */
  conclusions?(formulas: FormulaBook, trial: Trial, summaryOf: SummaryOf): Measurement[];
  /** Why the claim cannot be judged at this size or for this method. The figures can still be drawn. */
  obstacle?(size: Size, tableau: Tableau): string | undefined;
  /** Cheap beside the batches. */
  assess(trial: Trial, summaryOf: SummaryOf): Assessment;
}
