import { Agenda } from './agenda.js';
import type { Checkpoint } from './checkpoint.js';
import type { Content } from './output/content.js';
import { type Permission, saveResults, saveToFolder } from './run-folder.js';
import type { RunKind } from './run-kind.js';
import { advance, type Pacing, PathError, type RunOptions, SLICE_SECONDS } from './run-paths.js';
import { signalsReleased } from './stop-signals.js';
import { summaryOf } from './tally.js';

export interface LongRunOptions extends RunOptions, Permission {
  /** Seconds between checkpoints. */
  readonly checkpointEvery?: number;
}

/** Chosen so that a crash loses at most a tenth of the time so far, or 30 s, and saving takes under 2% of the time. */
function defaultInterval(secondsRun: number, secondsToSave: number): number {
  return Math.max(1, Math.min(secondsRun / 10, 30), 50 * secondsToSave);
}

export function fractionDone(kind: RunKind, { setting, standings, shard }: Checkpoint): number {
  return new Agenda(kind.ensembles(setting), standings, shard).fractionDone();
}

/** Finishes the run and writes its results into a folder from `takeFolder`. For a shard it returns undefined. */
export async function finishRun<Result>(
  folder: string,
  kind: RunKind<unknown, Result>,
  checkpoint: Checkpoint,
  options: LongRunOptions = {},
): Promise<Result | undefined> {
  await finishPaths(folder, kind, checkpoint, options);
  return checkpoint.shard ? undefined : writeResults(folder, kind, checkpoint, options);
}

export async function finishPaths(
  folder: string,
  kind: RunKind,
  checkpoint: Checkpoint,
  options: LongRunOptions & Pick<Pacing, 'leavesThreadFree'>,
): Promise<void> {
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
}

export async function writeResults<Result>(
  folder: string,
  kind: RunKind<unknown, Result>,
  checkpoint: Checkpoint,
  may: Permission,
): Promise<Result> {
  const { setting, standings } = checkpoint;
  const ensembles = kind.ensembles(setting);
  const summaries = standings.map(({ tally }, place) => summaryOf(tally, ensembles[place].paths));
  await signalsReleased();
  const concluded = await kind.conclude(setting, summaries);
  // Only checkpoints of the oldest format have no `node`.
  const result = !checkpoint.node && kind.ofFirstRelease ? kind.ofFirstRelease(concluded) : concluded;
  const files: Record<string, Content> = {};
  const take = (more: Readonly<typeof files>): void => void Object.assign(files, more);
  take(await kind.files(result, summaries, take));
  await saveResults(folder, checkpoint, files, may);
  return result;
}
