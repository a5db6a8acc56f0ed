import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { type Checkpoint, howItDiffers, isSameRun, readCheckpoint, SHARD_FILE } from './checkpoint.js';
import type { Shard } from './ensemble.js';
import { addBlock } from './tally.js';

interface Found extends Shard {
  readonly path: string;
  readonly checkpoint: Checkpoint;
}

/** The finished checkpoint that one run would have written, from folders of shards or the shard files themselves. */
export function mergeShards(places: readonly string[]): Checkpoint {
  const shards = places.flatMap(shardFilesAt).map(readShard);
  const [own, ...strangers] = familiesOf(shards);
  const [model] = own;
  const failed = own.find(({ checkpoint }) => checkpoint.failure !== undefined);
  if (failed) throw new NoAnswerError(`${nameOf(failed)}: ${failed.checkpoint.failure}`);

  const faults = [
    ...strangers.flat().map((shard) => foreign(shard, model)),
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
  return { ...checkpoint.shard, path, checkpoint };
}

/** Shards that belong together. The largest family comes first, so that the odd one out is the one that is named. */
function familiesOf(shards: readonly Found[]): Found[][] {
  const families: Found[][] = [];
  for (const shard of shards) {
    const family = families.find(([first]) => first.count === shard.count && isSameWork(first, shard));
    if (family) family.push(shard);
    else families.push([shard]);
  }
  return families.sort((one, other) => other.length - one.length);
}

function isSameWork({ checkpoint: one }: Found, { checkpoint: other }: Found): boolean {
  return one.version === other.version && isSameRun(one, other);
}

function foreign(shard: Found, model: Found): string {
  const cause = isSameWork(shard, model)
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
