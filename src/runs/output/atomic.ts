import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '#errors';
import { holdSignals } from '../stop-signals.js';
import { type Content, piecesOf } from './content.js';
import { causeOf, isFull } from './write-failure.js';

let holdsSignals = false;

/** From now on a signal waits for the file that is being written, and so leaves no draft. A library must not ask this. */
export function finishFilesBeforeStopping(): void {
  holdsSignals = true;
}

/** Whatever happens, the file has its old content or all of the new. */
export function writeAtomically(path: string, content: Content): void {
  withDraft(path, content, (draft) => fs.renameSync(draft, path));
}

/** Like `writeAtomically`, but returns false if the file exists. Of two processes, only one can succeed. */
export function createAtomically(path: string, content: Content): boolean {
  return withDraft(path, content, (draft) => {
    try {
      fs.linkSync(draft, path);
    } catch (error) {
      if (errorCode(error) === 'EEXIST' || fs.existsSync(path)) return false;
      // Some file systems have no hard links.
      fs.renameSync(draft, path);
    }
    return true;
  });
}

function withDraft<Result>(path: string, content: Content, publish: (draft: string) => Result): Result {
  const draft = join(dirname(path), `.${basename(path)}.${hostname()}.${process.pid}.draft`);
  if (holdsSignals) holdSignals();
  try {
    const descriptor = fs.openSync(draft, 'w');
    try {
      for (const piece of piecesOf(content)) fs.writeFileSync(descriptor, piece);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    return publish(draft);
  } catch (error) {
    // The system's own message names no file, or only the draft.
    if (isFull(error)) (error as Error).message = `Cannot write to ${path}: ${causeOf(error)}.`;
    throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Removes what processes of this machine were writing when they were killed. */
export function removeDeadDrafts(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const [, start, pid] = /^(\..*)\.(\d+)\.draft$/.exec(name) ?? [];
    if (start?.endsWith(`.${hostname()}`) && !isAlive(Number(pid))) {
      fs.rmSync(join(folder, name), { force: true });
    }
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
