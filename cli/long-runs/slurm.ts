// The tasks get the run from shard files written now, so later edits to the problem file cannot reach them.
import { existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { greatest } from '#arrays';
import { InputError, messageOf } from '#errors';
import { packagePath } from '#package';
import { type Checkpoint, checkpointName } from '#runs/checkpoint';
import { writeAtomically } from '#runs/output/atomic';
import { takeFolder } from '#runs/run-folder';
import type { RunKind } from '#runs/run-kind';
import { counted } from '#text/format';
import { shellWord } from '#text/shell';
import type { LongRunFlags } from './long-run-flags.js';
import { sbatch, tasksWithin, UnclearSubmission, userOptions } from './sbatch.js';

interface Submission extends LongRunFlags {
  readonly slurm: number;
  /** The folder held nothing of this run before. */
  readonly isNew: boolean;
}

/** Submits a job array of shards and a job that merges them into `out`, which the fresh checkpoint has taken. */
export function submit(out: string, kind: RunKind, fresh: Checkpoint, asked: Submission): void {
  const folder = resolve(out);
  const flags = { ...asked, slurm: shardCount(folder, kind, fresh, asked.slurm) };
  const shards = join(folder, `slurm-${flags.slurm}`);
  const merge = ['merge', shards, '--out', folder].map(shellWord).join(' ');
  let arrayJob: string | undefined;
  try {
    const { shared, array = `1-${flags.slurm}` } = userOptions(flags.sbatch ?? []);
    const tasks = `--array=${tasksWithin(array, flags.slurm)}`;
    const may = { resume: !flags.isNew || !flags.overwrite, overwrite: true };
    for (let index = 1; index <= flags.slurm; index++) {
      const shard = { index, count: flags.slurm };
      takeFolder(shards, kind, { ...fresh, shard }, may);
    }
    const cpus = flags.threads ? [`--cpus-per-task=${flags.threads}`] : [];
    arrayJob = sbatch(
      [tasks, ...jobOptions(kind.name, shards, 'shard-%a.log'), ...cpus, ...shared],
      script(join(shards, 'shard.sh'), shardCommand(shards, flags)),
    );
    const afterAll = [`--dependency=afterok:${arrayJob}`, '--kill-on-invalid-dep=yes'];
    const mergeJob = sbatch(
      [...jobOptions('merge', shards, 'merge.log'), ...shared, ...afterAll],
      script(join(shards, 'merge.sh'), merge),
    );
    const text =
      `Submitted job array ${arrayJob} with ${counted(flags.slurm, 'shard')}, and job ${mergeJob} to merge them.\n` +
      `The results will be in ${out}, and the logs are in ${shards}.`;
    console.log(flags.json ? JSON.stringify({ schemaVersion: 1, arrayJob, mergeJob, folder }) : text);
  } catch (error) {
    if (arrayJob) {
      throw new InputError(
        `Job array ${arrayJob} is submitted, but its merge is not. When it ends, run: wavecheck ${merge}\n${messageOf(error)}`,
      );
    }
    if (error instanceof UnclearSubmission) {
      throw new InputError(
        `${error.message}\nThe shards are kept. Once they are done, run: wavecheck ${merge}`,
      );
    }
    // The corrected command should find the folder free. The shards stay, since a job may need them after all.
    if (flags.isNew) rmSync(join(folder, checkpointName()), { force: true });
    throw error;
  }
}

/** There are at most as many shards as paths, unless an earlier submission made more, which may hold finished paths. */
function shardCount(folder: string, kind: RunKind, { setting }: Checkpoint, asked: number): number {
  const paths = greatest(kind.ensembles(setting).map((ensemble) => ensemble.paths));
  if (asked <= paths || existsSync(join(folder, `slurm-${asked}`))) return asked;
  console.error(
    `warning: With ${counted(paths, 'path')} there is work for ${counted(paths, 'shard')}, not ${asked}.`,
  );
  return paths;
}

function shardCommand(shards: string, { slurm, threads, checkpointEvery }: Submission): string {
  return [
    `resume ${shellWord(shards)} --shard "$SLURM_ARRAY_TASK_ID/${slurm}"`,
    `--threads ${threads ?? '"${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"'}`,
    ...(checkpointEvery === undefined ? [] : [`--checkpoint-every ${checkpointEvery}`]),
  ].join(' ');
}

function script(path: string, command: string): string {
  const wavecheck = [process.execPath, packagePath('dist/cli/main.js')].map(shellWord).join(' ');
  writeAtomically(path, `#!/bin/sh\nexec ${wavecheck} ${command}\n`);
  return path;
}

/** The user's options come after these, and so override them. */
function jobOptions(name: string, folder: string, log: string): string[] {
  const output = join(folder.replaceAll('%', '%%'), log);
  return [`--job-name=wavecheck-${name}`, `--output=${output}`, '--open-mode=append', '--requeue'];
}
