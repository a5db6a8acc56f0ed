import { constants } from 'node:os';
import { join } from 'node:path';
import { InputError } from '#errors';
import { VERSION } from '#package';
import { type Checkpoint, checkpointName, freshCheckpoint, runId } from '#runs/checkpoint';
import { defaultFolder } from '#runs/default-folder';
import { finishPaths, fractionDone, writeResults } from '#runs/long-run';
import { inPlaceOf, takeFolder } from '#runs/run-folder';
import type { RunKind } from '#runs/run-kind';
import { STOP_SIGNALS } from '#runs/stop-signals';
import { shellWord } from '#text/shell';
import { quoted, rounded } from '#text/wording';
import { exitCodeOf } from '../exit-codes.js';
import { showProgress } from '../progress.js';
import type { LongRunFlags } from './long-run-flags.js';

/** Does all that the flags of a long run ask, prints the outcome and sets the exit code. */
export async function performRun<Setting>(
  kind: RunKind<Setting>,
  setting: Setting,
  flags: LongRunFlags,
): Promise<void> {
  if (flags.sbatch && !flags.slurm) throw new InputError('--sbatch has a meaning only with --slurm N.');
  const fresh = freshCheckpoint(kind, setting, flags.shard);
  const folder = flags.out ?? defaultFolder(fresh);
  const isOwnFolder = flags.out === undefined && !flags.overwrite;
  const may = { resume: flags.resume || isOwnFolder, overwrite: flags.overwrite };

  const found = takeFolder(folder, kind, fresh, may);
  // A finished run that is repeated without --resume is computed again, and not read from its checkpoint.
  const start = found.finished && !flags.resume ? inPlaceOf(found, fresh) : found;
  if (flags.slurm && !start.finished) {
    const { submit } = await import('./slurm.js');
    return submit(folder, kind, fresh, { ...flags, slurm: flags.slurm, isNew: found === fresh });
  }
  await finishAndReport(folder, kind, start, flags);
}

/** Finishes a run whose checkpoint already owns the folder, and prints the outcome. */
export async function finishAndReport(
  folder: string,
  kind: RunKind,
  checkpoint: Checkpoint,
  flags: LongRunFlags,
): Promise<void> {
  const { shard } = checkpoint;
  const share = shard && `${shard.index}/${shard.count}`;
  const done = fractionDone(kind, checkpoint);
  if (done > 0 && done < 1) console.error(`Resuming the run in ${folder}, ${rounded(100 * done, 3)}% done.`);
  if (checkpoint.version !== VERSION) {
    console.error(
      `warning: wavecheck ${quoted(checkpoint.version)} began this run. Its work is kept, so the bits may not be those of a run by ${VERSION} alone.`,
    );
  }
  if (checkpoint.node && checkpoint.node !== process.versions.node) {
    console.error(
      `warning: Node ${quoted(checkpoint.node)} began this run. Its work is kept, so the last bits may not be those of a run on ${process.versions.node} alone.`,
    );
  }

  const progress = showProgress(share ? `${kind.name} ${share}` : kind.name);
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (name: NodeJS.Signals): void => interruption.abort(name);
  for (const name of STOP_SIGNALS) process.on(name, interrupt);

  try {
    const onProgress = (fraction: number): void => progress.update(fraction);
    await finishPaths(folder, kind, checkpoint, { ...flags, signal, onProgress, leavesThreadFree: true });
  } catch (error) {
    if (!signal.aborted || error !== signal.reason) throw error;
    progress.stop();
    console.error(`Stopped, and saved in ${folder}. To go on, repeat the command with --resume.`);
    process.exitCode = 128 + constants.signals[error as NodeJS.Signals];
    return;
  } finally {
    progress.stop();
    for (const name of STOP_SIGNALS) process.off(name, interrupt);
  }

  if (shard) {
    const file = join(folder, checkpointName(shard));
    const text = `Shard ${share} is done: ${shellWord(file)}. "wavecheck merge" joins all ${shard.count}.`;
    const receipt = { schemaVersion: 1, run: runId(checkpoint), shard, file };
    console.log(flags.json ? JSON.stringify(receipt) : text);
    return;
  }
  // The paths are saved, so from here on a signal may simply end the process.
  const result = await writeResults(folder, kind, checkpoint, flags);
  for (const warning of kind.warnings?.(result) ?? []) console.error(`warning: ${warning}`);
  console.log(flags.json ? JSON.stringify(result) : kind.text(result));
  (flags.json ? console.error : console.log)(`The results are in ${folder}.`);
  process.exitCode = exitCodeOf(kind.verdict?.(result) ?? 'pass');
}
