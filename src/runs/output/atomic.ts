import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '#errors';
import { causeOf, isFull } from './write-failure.js';

/** Whatever happens, the file has its old content or all of the new. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  withDraft(path, content, (draft) => fs.renameSync(draft, path));
}

/** Like `writeAtomically`, but returns false if the file exists. Of two processes, only one can succeed. */
export function createAtomically(path: string, content: string | Uint8Array): boolean {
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

function withDraft<Result>(
  path: string,
  content: string | Uint8Array,
  publish: (draft: string) => Result,
): Result {
  const draft = join(dirname(path), `.${basename(path)}.${hostname()}.${process.pid}.draft`);
  try {
    const descriptor = fs.openSync(draft, 'w');
    try {
      fs.writeFileSync(descriptor, content);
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
