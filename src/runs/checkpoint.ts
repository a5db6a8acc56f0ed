import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { InputError, messageOf } from '#errors';
import { VERSION } from '#package';
import { CheckpointFile } from '#spec/schemas/checkpoint';
import { conforming } from '#text/json/schema';
import { freshStandings, type Standing } from './agenda.js';
import { differences } from './differences.js';
import type { Shard } from './ensemble.js';
import { digestOf, fromExactJson, toExactJson } from './exact-json.js';
import { type Content, whole } from './output/content.js';
import type { RunKind } from './run-kind.js';

/** All there is to know of a run or of one of its shards: enough to go on, or to write the results. */
export interface Checkpoint {
  readonly kind: string;
  readonly version: string;
  /** The version of Node that began it. */
  readonly node?: string;
  readonly shard?: Shard;
  finished: boolean;
  /** Why the run cannot finish. */
  failure?: string;
  /** The results written beside it. */
  files: readonly string[];
  /** Digests of those files, by which we notice if one was changed or replaced. */
  digests?: readonly string[];
  readonly setting: unknown;
  readonly standings: readonly Standing[];
}

export const SHARD_FILE = /^shard-\d+-of-\d+\.json$/;

export function checkpointName(shard?: Shard): string {
  return shard ? `shard-${shard.index}-of-${shard.count}.json` : 'checkpoint.json';
}

export function freshCheckpoint(kind: RunKind, setting: unknown, shard?: Shard): Checkpoint {
  const standings = freshStandings(kind.ensembles(setting));
  return {
    kind: kind.name,
    version: VERSION,
    node: process.versions.node,
    shard,
    finished: false,
    files: [],
    setting,
    standings,
  };
}

/** Equal for two checkpoints exactly if they lead to the same result. */
export function runId({ kind, version, setting }: Checkpoint): string {
  return digestOf(toExactJson([kind, version, setting]));
}

/** Whether a stored checkpoint is of the run that is asked for. Another release, or another Node, may have begun it. */
export function isSameRun(found: Checkpoint, asked: Checkpoint): boolean {
  return found.kind === asked.kind && differences(found.setting, asked.setting).length === 0;
}

/** How a checkpoint's run differs from the expected one, to follow the words "another run". */
export function howItDiffers(found: Checkpoint, expected: Checkpoint): string {
  if (found.kind !== expected.kind) return `of "${found.kind}", not "${expected.kind}"`;
  if (isSameRun(found, expected)) return `by wavecheck ${found.version}, not ${expected.version}`;
  const keys = differences(found.setting, expected.setting).map((path) => path.split('.').at(-1));
  return `which differs in ${[...new Set(keys)].join(', ')}`;
}

export function checkpointFile(checkpoint: Checkpoint): Content {
  const content = Buffer.from(toExactJson(checkpoint));
  return () => [`${opening(checkpoint)},"checksum":"${digestOf(content)}","content":`, content, '}\n'];
}

export function checkpointText(checkpoint: Checkpoint): string {
  return String(whole(checkpointFile(checkpoint)));
}

function opening(checkpoint: Checkpoint): string {
  return `{"schemaVersion":1,"run":"${runId(checkpoint)}"`;
}

/** Whether the file belongs to some other run. It reads only the first bytes. */
export function isTakenByAnother(path: string, checkpoint: Checkpoint): boolean {
  if (!existsSync(path)) return false;
  return !headOf(path).startsWith(opening(checkpoint));
}

/** Whether the file is the checkpoint of a run that has not ended. It reads only the first bytes. */
export function isUnfinished(path: string): boolean {
  return existsSync(path) && headOf(path).includes('"finished":false');
}

function headOf(path: string): string {
  const head = Buffer.alloc(400);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, head);
  closeSync(descriptor);
  return head.toString();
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
