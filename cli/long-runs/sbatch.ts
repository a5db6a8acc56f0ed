import { spawnSync } from 'node:child_process';
import { errorCode, InputError } from '#errors';

const WORD = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;

/** Splits at spaces outside quotes, as a shell would, but expands nothing. */
export function wordsOf(text: string): string[] {
  if (text.replace(WORD, '').trim()) throw new InputError(`--sbatch: a quote is not closed in ${text}`);
  return (text.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

/** With these sbatch submits no script. It takes any clear beginning of a long option, and short ones run together. */
const SUBMITS_NOTHING =
  /^(--(tes[a-z-]*|hel?p?|usa[a-z]*|vers[a-z]*|wra?p?(=.*)?)|-[HOQsvW]*[hV][HOQsvWhV]*)$/s;

/** The user's options for both jobs, and apart from them the value of the last --array, which is not for the merge. */
export function userOptions(texts: readonly string[]): { shared: string[]; array?: string } {
  const words = texts.flatMap(wordsOf);
  const shared: string[] = [];
  let array: string | undefined;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (SUBMITS_NOTHING.test(word)) {
      throw new InputError(`--sbatch: with ${word}, sbatch would not submit the shards. Leave it out.`);
    }
    const tasks = /^(?:--ar(?:r|ra|ray)?(?:=|$)|-a)(.*)/.exec(word)?.[1];
    // --quiet is dropped, since it would hide the job's id, for which the merge has to wait.
    const loud = /^-[HOQsvW]+$/.test(word) ? word.replaceAll('Q', '') : word;
    if (tasks !== undefined) array = tasks || (words.shift() ?? '');
    else if (!/^--qu(i|ie|iet)?$/.test(word) && (loud === word || loud !== '-')) shared.push(loud);
  }
  return { shared, array };
}

/** The value of an --array, such as 1-16%4, without the tasks for which there is no shard. */
export function tasksWithin(array: string, shards: number): string {
  const [, list = '', throttle = ''] = /^([^%]*)(%\d+)?$/.exec(array) ?? [];
  const ranges = list.split(',').map((range) => /^(\d+)(?:-(\d+)(:\d+)?)?$/.exec(range) ?? []);
  const kept = ranges
    .filter(([, first]) => Number(first) <= shards)
    .map(([, first, last, stride = '']) =>
      last ? `${first}-${Math.min(Number(last), shards)}${stride}` : first,
    );
  if (kept.length > 0 && ranges.every(([, first]) => Number(first) >= 1)) return kept.join(',') + throttle;
  throw new InputError(
    `--sbatch: --array=${array} does not fit the shards, which are numbered 1 to ${shards}.`,
  );
}

/** After this error a job may be in the queue, or may have run. */
export class UnclearSubmission extends InputError {}

/** Submits a script and returns the job's id. */
export function sbatch(options: readonly string[], script: string): string {
  const { error, status, stdout, stderr } = spawnSync('sbatch', ['--parsable', ...options, script], {
    encoding: 'utf8',
  });
  if (errorCode(error) === 'ENOENT') {
    throw new InputError('--slurm needs sbatch, which is not on the PATH. Without Slurm, use --shard I/N.');
  }
  if (error) throw error;
  // A site's own wrapper may print more lines, or ignore --parsable.
  const id = [...stdout.matchAll(/^(?:Submitted batch job )?(\d+)(?:;\S+| on cluster \S+)?\s*$/gm)].at(
    -1,
  )?.[1];
  if (status === 0 && id) {
    process.stderr.write(stderr);
    return id;
  }
  const said = (stderr || stdout).trim();
  // With --wait, the status is the job's own.
  if (id) throw new UnclearSubmission(`Job ${id} was submitted, but sbatch then failed. ${said}`.trim());
  if (status && !/timed out|zero bytes/i.test(said))
    throw new InputError(`sbatch did not take the job: ${said}`);
  throw new UnclearSubmission(
    `sbatch gave no job id, but may have submitted the job. Look for it with squeue. ${said}`.trim(),
  );
}
