// There is no lock, so none can go stale after a kill. A run takes a folder by creating its checkpoint there, which
// only one can do. Processes that resume the same run at once write only whole files that are right for both.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { errorCode, InputError, messageOf, NoAnswerError } from '#errors';
import { shellWord } from '#text/shell';
import {
  type Checkpoint,
  checkpointFile,
  checkpointName,
  howItDiffers,
  isSameRun,
  isTakenByAnother,
  readCheckpoint,
} from './checkpoint.js';
import { digestOf } from './exact-json.js';
import { createAtomically, removeDeadDrafts, writeAtomically } from './output/atomic.js';
import type { Content } from './output/content.js';
import { causeOf, isFull } from './output/write-failure.js';
import type { RunKind } from './run-kind.js';
import { signalsReleased } from './stop-signals.js';

/** What may be done with a run that the folder holds already. */
export interface Permission {
  /** Go on with it, if it is the same run. */
  readonly resume?: boolean;
  /** Replace it, unless it can be resumed and that is allowed. */
  readonly overwrite?: boolean;
}

const WAYS_OUT = 'Choose another --out, or add --overwrite to replace it.';

/** Takes the folder for this run, and returns the checkpoint to go on from: the given one, or the folder's. */
export function takeFolder(folder: string, kind: RunKind, fresh: Checkpoint, may: Permission): Checkpoint {
  const path = join(folder, checkpointName(fresh.shard));
  try {
    mkdirSync(folder, { recursive: true });
    removeDeadDrafts(folder);
    if (!existsSync(path)) {
      const stray = strayResult(folder, kind, fresh, may);
      // A run that has taken the folder meanwhile is judged by its checkpoint, below.
      if (stray !== undefined && !existsSync(path)) throw strayRefusal(stray);
      if (createAtomically(path, checkpointFile(fresh))) return fresh;
    }
    const found = readIfNeeded(path, may);
    if (found && may.resume && isSameRun(found, fresh)) return found;
    // A run that has failed holds no results, so a corrected one may take its place.
    if (found && !may.overwrite && (found.failure === undefined || may.resume)) {
      throw new InputError(refusal(folder, found, fresh));
    }
    const stray = strayResult(folder, kind, fresh, may);
    if (stray !== undefined) throw strayRefusal(stray);
    for (const name of found?.files ?? []) rmSync(join(folder, basename(name)), { force: true });
    writeAtomically(path, checkpointFile(fresh));
    return fresh;
  } catch (error) {
    if (!errorCode(error)) throw error;
    const message = `Cannot write to ${folder}: ${causeOf(error)}.`;
    throw isFull(error) ? new NoAnswerError(message) : new InputError(`${message} Choose another --out.`);
  }
}

/** An existing file that this run would overwrite without permission. A shard writes no results, so it has none. */
function strayResult(folder: string, kind: RunKind, fresh: Checkpoint, may: Permission): string | undefined {
  if (fresh.shard || may.overwrite) return undefined;
  const name = readdirSync(folder).find((entry) => kind.writes.test(entry));
  return name && join(folder, name);
}

function strayRefusal(path: string): InputError {
  return new InputError(`${path} exists, and no checkpoint shows which run wrote it. ${WAYS_OUT}`);
}

function readIfNeeded(path: string, may: Permission): Checkpoint | undefined {
  try {
    return readCheckpoint(path);
  } catch (error) {
    if (may.overwrite) return undefined;
    throw new InputError(`${messageOf(error)} ${WAYS_OUT}`);
  }
}

function refusal(folder: string, found: Checkpoint, fresh: Checkpoint): string {
  if (!isSameRun(found, fresh)) {
    return `${folder} holds another run, ${howItDiffers(found, fresh)}. ${WAYS_OUT}`;
  }
  const [state, use] = found.finished ? ['finished', 'report it again'] : ['unfinished', 'go on with it'];
  return `${folder} holds this run already, ${state}. Add --resume to ${use}, or --overwrite to start afresh.`;
}

/** Writes the results and notes them in the checkpoint, unless one would replace a file that this run did not write. */
export async function saveResults(
  folder: string,
  checkpoint: Checkpoint,
  files: Readonly<Record<string, Content>>,
  may: Permission,
): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    if (!may.overwrite) refuseIfForeign(folder, checkpoint, name, content);
  }
  const digests: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const write = (same: Content): void => writeForRun(folder, checkpoint, name, same);
    digests.push(digestOf(content, write));
    await signalsReleased();
  }
  saveToFolder(folder, Object.assign(checkpoint, { files: Object.keys(files), digests }));
}

function refuseIfForeign(folder: string, checkpoint: Checkpoint, name: string, content: Content): void {
  const path = join(folder, name);
  if (!existsSync(path)) return;
  const found = digestOf(readFileSync(path));
  const before = checkpoint.files.indexOf(name);
  // A checkpoint without digests identifies its files by name alone.
  if (before >= 0 && found === (checkpoint.digests?.[before] ?? found)) return;
  // The run may have been stopped between writing the file and noting it.
  if (found === digestOf(content)) return;
  throw new InputError(
    `${path} was put there or changed by something else, and is left alone. The run is finished and saved: move the file away, ` +
      `and "wavecheck resume ${shellWord(folder)}" writes the results.`,
  );
}

/** A checkpoint that takes the place of another of the same run may replace that one's results. */
export function inPlaceOf(found: Checkpoint, checkpoint: Checkpoint): Checkpoint {
  return { ...checkpoint, files: found.files, digests: found.digests };
}

export function saveToFolder(folder: string, checkpoint: Checkpoint): void {
  writeForRun(folder, checkpoint, checkpointName(checkpoint.shard), checkpointFile(checkpoint));
}

function writeForRun(folder: string, checkpoint: Checkpoint, name: string, content: Content): void {
  const path = join(folder, checkpointName(checkpoint.shard));
  try {
    mkdirSync(folder, { recursive: true });
    if (isTakenByAnother(path, checkpoint)) {
      throw new NoAnswerError(`Another run has taken over ${folder}, so this one stops.`);
    }
    writeAtomically(join(folder, name), content);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new NoAnswerError(
      `Cannot write to ${folder}: ${causeOf(error)}. The last checkpoint is intact; fix the cause and add --resume.`,
    );
  }
}
