import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#errors';
import { shellWord } from '#text/shell';
import { type Checkpoint, checkpointName, readCheckpoint, SHARD_FILE } from './checkpoint.js';
import type { Shard } from './ensemble.js';

const SHARDS_NAMED = 8;

/** The checkpoint of a run or shard in a folder. If it is missing, the error says what the folder does hold. */
export function findCheckpoint(folder: string, shard?: Shard): Checkpoint {
  const name = checkpointName(shard);
  if (existsSync(join(folder, name))) return readCheckpoint(join(folder, name));
  if (!existsSync(folder)) throw new InputError(`${folder} does not exist.`);
  if (!statSync(folder).isDirectory())
    throw new InputError(`${folder} is not a folder. Give the folder that holds the checkpoint.`);
  throw new InputError(`${folder} holds no ${name}${whatItHolds(folder)}`);
}

function whatItHolds(folder: string): string {
  const names = readdirSync(folder);
  const shards = names
    .filter((name) => SHARD_FILE.test(name))
    .map((name) => name.replace(/\D+(\d+)\D+(\d+).*/, '$1/$2'))
    .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  if (shards.length === 0) {
    return names.includes(checkpointName())
      ? ', but a whole run. Leave out --shard.'
      : ', so there is no run to resume. Give the folder that the run had as --out.';
  }
  const more = shards.length > SHARDS_NAMED ? ` and ${shards.length - SHARDS_NAMED} more` : '';
  return (
    `, but shards: ${shards.slice(0, SHARDS_NAMED).join(', ')}${more}. ` +
    `Finish each as in "wavecheck resume ${shellWord(folder)} --shard ${shards[0]}", and join them with "wavecheck merge".`
  );
}
