import { Agenda } from './agenda.js';
import type { Checkpoint } from './checkpoint.js';
import { saveToFolder } from './run-folder.js';
import type { RunKind } from './run-kind.js';
import { advance, PathError, type RunOptions, SLICE_SECONDS } from './run-paths.js';
import { summaryOf } from './tally.js';

export interface LongRunOptions extends RunOptions {
  /** Seconds between checkpoints. */
  readonly checkpointEvery?: number;
}

/** A kill costs a tenth of the time run so far, 30 s at most, and saving takes under 2% of the time. */
function defaultInterval(secondsRun: number, secondsToSave: number): number {
  return Math.max(1, Math.min(secondsRun / 10, 30), 50 * secondsToSave);
}

export function fractionDone(kind: RunKind, { setting, standings, shard }: Checkpoint): number {
  return new Agenda(kind.ensembles(setting), standings, shard).fractionDone();
}

/** Computes what the checkpoint lacks, saving it in a folder that it has taken. A shard has no result. */
export async function finishRun<Result>(
  folder: string,
  kind: RunKind<unknown, Result>,
  checkpoint: Checkpoint,
  options: LongRunOptions = {},
): Promise<Result | undefined> {
  const { setting, standings, shard } = checkpoint;
  const ensembles = kind.ensembles(setting);
  const now = (): number => performance.now() / 1000;
  const start = now();
  let due = start + (options.checkpointEvery ?? defaultInterval(0, 0));

  function onProgress(fraction: number): void {
    options.onProgress?.(fraction);
    const before = now();
    if (before < due) return;
    saveToFolder(folder, checkpoint);
    due = now() + (options.checkpointEvery ?? defaultInterval(before - start, now() - before));
  }

  try {
    const sliceSeconds = Math.min(SLICE_SECONDS, options.checkpointEvery ?? Infinity);
    await advance(ensembles, standings, { ...options, shard, sliceSeconds, onProgress });
  } catch (error) {
    if (error instanceof PathError) checkpoint.failure = error.message;
    if (error instanceof PathError || options.signal?.aborted) saveToFolder(folder, checkpoint);
    throw error;
  }
  checkpoint.finished = true;
  saveToFolder(folder, checkpoint);
  if (shard) return undefined;

  const summaries = standings.map(({ tally }, place) => summaryOf(tally, ensembles[place].paths));
  const result = await kind.conclude(setting, summaries);
  const files = await kind.files(result);
  checkpoint.files = Object.keys(files);
  saveToFolder(folder, checkpoint, files);
  return result;
}
