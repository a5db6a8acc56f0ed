import type { Ensemble, Summary } from './ensemble.js';
import type { Content } from './output/content.js';

/** Contents by file name. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A command's long computation. Checkpoints, shards, merging and Slurm need to know no more of it than this. */
export interface RunKind<Setting = unknown, Result = unknown, Name extends string = string, Kept = unknown> {
  /** The command's name. */
  readonly name: string;
  /** Matches the names of `files`, so that files of such names are not overwritten unasked. */
  readonly writes: RegExp;
  /** The setting is plain data, and all that the result depends on: two runs are the same if their settings are. */
  ensembles(setting: Setting): readonly Ensemble<Name, Kept>[];
  /** One summary for each ensemble. The result is what --json prints; it holds no clock time. */
  conclude(setting: Setting, summaries: readonly Summary<Name, Kept>[]): Result | Promise<Result>;
  /** Adjusts the result of a run resumed from a checkpoint of the oldest format, which may lack part of the data. */
  ofFirstRelease?(result: Result): Result;
  /**
   * The files to write. The summaries hold data that a page shows but that would clutter the result. If `takeLarge` is
   * given, files that may be too large to hold in memory go to it instead.
   */
  files(
    result: Result,
    summaries?: readonly Summary<Name, Kept>[],
    takeLarge?: (files: Readonly<Record<string, Content>>) => void,
  ): Files | Promise<Files>;
  /** A few lines for the terminal. */
  text(result: Result): string;
  warnings?(result: Result): readonly string[];
  /** Decides the exit code, which is 0 without it. */
  verdict?(result: Result): 'pass' | 'fail' | 'inconclusive' | 'not-applicable';
}
