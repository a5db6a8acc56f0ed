import { spawnSync } from 'node:child_process';
import { errorCode, InputError } from '#errors';

const WORD = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;

/** Splits at spaces outside quotes, as a shell would, but expands nothing. */
export function wordsOf(text: string): string[] {
  if (text.replace(WORD, '').trim()) throw new InputError(`--sbatch: a quote is not closed in ${text}`);
  return (text.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

/** Submits a script and returns the job's id. */
export function sbatch(options: readonly string[], script: string): string {
  const { error, status, stdout, stderr } = spawnSync('sbatch', ['--parsable', ...options, script], {
    encoding: 'utf8',
  });
  if (errorCode(error) === 'ENOENT') {
    throw new InputError('--slurm needs sbatch, which is not on the PATH. Without Slurm, use --shard I/N.');
  }
  if (error) throw error;
  const id = /(\d+)(;\S+)?\s*$/.exec(stdout)?.[1];
  if (status !== 0 || !id) throw new InputError(`sbatch did not take the job: ${(stderr || stdout).trim()}`);
  process.stderr.write(stderr);
  return id;
}
