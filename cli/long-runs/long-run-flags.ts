import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Shard } from '#runs/ensemble';
import { jsonFlag, outFlag, threadsFlag, wholeNumber } from '../flags.js';

export interface LongRunFlags {
  readonly out?: string;
  readonly json?: boolean;
  readonly threads?: number;
  readonly resume?: boolean;
  readonly overwrite?: boolean;
  readonly checkpointEvery?: number;
  readonly shard?: Shard;
  readonly slurm?: number;
  readonly sbatch?: readonly string[];
}

const MOST_SHARDS = 100_000;

function shardOf(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [NaN, NaN];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InvalidArgumentError(
    `It must be I/N with I from 1 to N, such as 2/8, and N at most ${MOST_SHARDS}.`,
  );
}

function seconds(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, 0 or more.');
}

export function pathsFlag(): Option {
  return new Option('--paths <n>', 'the number of noise paths').argParser(wholeNumber(1));
}

export function shardFlag(): Option {
  return new Option('--shard <i/n>', 'run share I of N of the paths, for "wavecheck merge"').argParser(
    shardOf,
  );
}

export function runFolderFlag(): Option {
  const flag = outFlag();
  flag.description += ' (default: one in wavecheck-runs/, named after the run)';
  return flag;
}

export function overwriteFlag(): Option {
  return new Option('--overwrite', 'replace the run that the folder holds');
}

export function checkpointFlag(): Option {
  const help = 'the time between checkpoints (default: from 1 s, growing to 30 s)';
  return new Option('--checkpoint-every <seconds>', help).argParser(seconds);
}

/** Adds every flag of `LongRunFlags`. */
export function withLongRunFlags(command: Command): Command {
  return command
    .addOption(runFolderFlag())
    .addOption(jsonFlag())
    .addOption(threadsFlag())
    .option('--resume', "go on from the folder's checkpoint, if it has one")
    .addOption(overwriteFlag())
    .addOption(checkpointFlag())
    .addOption(shardFlag())
    .addOption(
      new Option('--slurm <n>', 'submit N shards as a Slurm job array, and a job that merges them')
        .argParser(wholeNumber(1, MOST_SHARDS))
        .conflicts('shard'),
    )
    .option(
      '--sbatch <options>',
      'your own options for sbatch, such as "--partition=short --time=2:00:00"; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    );
}
