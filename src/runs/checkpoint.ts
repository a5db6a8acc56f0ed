import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { InputError, messageOf } from '#errors';
import { VERSION } from '#package';
import { CheckpointFile } from '#spec/schemas/checkpoint';
import { conforming } from '#text/json/schema';
import { freshStandings, type Standing } from './agenda.js';
import type { Shard } from './ensemble.js';
import { differences, digestOf, fromExactJson, toExactJson } from './exact-json.js';
import type { RunKind } from './run-kind.js';

/** All there is to know of a run or of one of its shards: enough to go on, or to write the results. */
export interface Checkpoint {
  readonly kind: string;
  readonly version: string;
  readonly shard?: Shard;
  finished: boolean;
  /** Why the run cannot finish. */
  failure?: string;
  /** The results written beside it. */
  files: readonly string[];
  readonly setting: unknown;
  readonly standings: readonly Standing[];
}

export const SHARD_FILE = /^shard-\d+-of-\d+\.json$/;

export function checkpointName(shard?: Shard): string {
  return shard ? `shard-${shard.index}-of-${shard.count}.json` : 'checkpoint.json';
}

export function freshCheckpoint(kind: RunKind, setting: unknown, shard?: Shard): Checkpoint {
  const standings = freshStandings(kind.ensembles(setting));
  return { kind: kind.name, version: VERSION, shard, finished: false, files: [], setting, standings };
}

/** Equal for two checkpoints exactly if they lead to the same result. */
export function runId({ kind, version, setting }: Checkpoint): string {
  return digestOf(toExactJson([kind, version, setting]));
}

/** Whether a stored checkpoint is of the run that is asked for. An earlier release may have begun it. */
export function isSameRun(found: Checkpoint, asked: Checkpoint): boolean {
  return runId(found) === runId({ ...asked, version: found.version });
}

/** How a checkpoint's run differs from the expected one, to follow the words "another run". */
export function howItDiffers(found: Checkpoint, expected: Checkpoint): string {
  if (found.kind !== expected.kind) return `of "${found.kind}", not "${expected.kind}"`;
  if (isSameRun(found, expected)) return `by wavecheck ${found.version}, not ${expected.version}`;
  const keys = differences(found.setting, expected.setting).map((path) => path.split('.').at(-1));
  return `which differs in ${[...new Set(keys)].join(', ')}`;
}

export function checkpointText(checkpoint: Checkpoint): string {
  const content = toExactJson(checkpoint);
  return `${opening(checkpoint)},"checksum":"${digestOf(content)}","content":${content}}\n`;
}

function opening(checkpoint: Checkpoint): string {
  return `{"schemaVersion":1,"run":"${runId(checkpoint)}"`;
}

/** Whether the file belongs to some other run. It reads only the first bytes. */
export function isTakenByAnother(path: string, checkpoint: Checkpoint): boolean {
  if (!existsSync(path)) return false;
  const expected = Buffer.from(opening(checkpoint));
  const found = Buffer.alloc(expected.length);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, found);
  closeSync(descriptor);
  return !found.equals(expected);
}

export function readCheckpoint(path: string): Checkpoint {
  const refuse = (cause: string): Error => new InputError(`${path} cannot be used: ${cause}.`);
  let file: unknown;
  try {
    file = fromExactJson(readFileSync(path, 'utf8'));
  } catch (error) {
    const isCut = error instanceof SyntaxError || error instanceof RangeError;
    throw refuse(isCut ? 'it is cut short or damaged' : messageOf(error));
  }
  if (Number((file as { schemaVersion?: unknown } | null)?.schemaVersion) > 1) {
    throw refuse('a later version of wavecheck wrote it');
  }
  const { checksum, content } = conforming(CheckpointFile, file, (violation) =>
    refuse(`it is not a checkpoint (${violation})`),
  );
  if (digestOf(toExactJson(content)) !== checksum) throw refuse('it was changed after it was written');
  return content as Checkpoint;
}
