import { freshCheckpoint } from './checkpoint.js';
import { finishRun, type LongRunOptions } from './long-run.js';
import { takeFolder } from './run-folder.js';
import type { RunKind } from './run-kind.js';
import { runEnsembles } from './run-paths.js';

export interface LibraryRunOptions extends LongRunOptions {
  /** A folder for checkpoints and for the files that the command writes. Without it nothing is written. */
  readonly out?: string;
}

/** A long run as a function call: in memory, or in a folder if one is named. */
export async function runInLibrary<Setting, Result>(
  kind: RunKind<Setting, Result>,
  setting: Setting,
  options: LibraryRunOptions,
): Promise<Result> {
  const { out } = options;
  if (out === undefined) return kind.conclude(setting, await runEnsembles(kind.ensembles(setting), options));
  const checkpoint = takeFolder(out, kind, freshCheckpoint(kind, setting), options);
  return (await finishRun(out, kind, checkpoint, options)) as Result;
}
