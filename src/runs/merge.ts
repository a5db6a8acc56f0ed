import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { type Checkpoint, howItDiffers, readCheckpoint, runId, SHARD_FILE } from './checkpoint.js';
import type { Shard } from './ensemble.js';
import { addBlock } from './tally.js';

interface Found extends Shard {
  readonly path: string;
  readonly checkpoint: Checkpoint;
  /** Equal for shards that belong together. */
  readonly family: string;
}

/** The finished checkpoint that one run would have written, from folders of shards or the shard files themselves. */
export function mergeShards(places: readonly string[]): Checkpoint {
  const shards = places.flatMap(shardFilesAt).map(readShard);
  const model = mostCommon(shards);
  const own = shards.filter(({ family }) => family === model.family);
  const failed = own.find(({ checkpoint }) => checkpoint.failure !== undefined);
  if (failed) throw new NoAnswerError(`${nameOf(failed)}: ${failed.checkpoint.failure}`);

  const faults = [
    ...shards.filter(({ family }) => family !== model.family).map((shard) => foreign(shard, model)),
    ...missingOrDoubled(own, model.count),
    ...own
      .filter(({ checkpoint }) => !checkpoint.finished)
      .map((shard) => `${nameOf(shard)} is unfinished; repeat its command with --resume`),
  ];
  if (faults.length > 0) throw new InputError(`The shards cannot be merged: ${faults.join('; ')}.`);

  const [{ checkpoint: merged }, ...others] = shards;
  for (const { checkpoint } of others) {
    checkpoint.standings.forEach(({ tally }, place) => {
      for (const block of tally) addBlock(merged.standings[place].tally, block);
    });
  }
  return { ...merged, shard: undefined };
}

function shardFilesAt(place: string): string[] {
  if (!existsSync(place)) throw new InputError(`${place} does not exist.`);
  if (!statSync(place).isDirectory()) return [place];
  const names = readdirSync(place).filter((name) => SHARD_FILE.test(name));
  if (names.length === 0) throw new InputError(`${place} holds no shard. --shard I/N writes one.`);
  return names.sort().map((name) => join(place, name));
}

function readShard(path: string): Found {
  const checkpoint = readCheckpoint(path);
  if (!checkpoint.shard) throw new InputError(`${path} is a whole run, not a shard.`);
  return { ...checkpoint.shard, path, checkpoint, family: `${runId(checkpoint)}/${checkpoint.shard.count}` };
}

/** The first shard of the largest family, so that the odd one out is the one that is named. */
function mostCommon(shards: readonly Found[]): Found {
  const sizes = new Map<string, number>();
  for (const { family } of shards) sizes.set(family, (sizes.get(family) ?? 0) + 1);
  const sizeOf = ({ family }: Found): number => sizes.get(family) ?? 0;
  return shards.reduce((best, shard) => (sizeOf(shard) > sizeOf(best) ? shard : best));
}

function foreign(shard: Found, model: Found): string {
  const cause =
    runId(shard.checkpoint) === runId(model.checkpoint)
      ? `it is one of ${shard.count} shards, not of ${model.count}`
      : `it is from another run, ${howItDiffers(shard.checkpoint, model.checkpoint)}`;
  return `${nameOf(shard)} does not belong with ${model.path}: ${cause}`;
}

function missingOrDoubled(shards: readonly Found[], count: number): string[] {
  const paths = range(count).map((): string[] => []);
  for (const { index, path } of shards) paths[index - 1].push(path);
  return paths.flatMap((found, place) => {
    if (found.length === 1) return [];
    const fault = found.length === 0 ? 'is missing' : `is doubled (${found.join(' and ')})`;
    return [`shard ${place + 1}/${count} ${fault}`];
  });
}

function nameOf({ index, count, path }: Found): string {
  return `shard ${index}/${count} (${path})`;
}
