import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Bytes and text are written as they are, and anything else as JSON. */
export type Contents = Readonly<Record<string, unknown>>;

/** Runs `work` in a new folder that holds these files, and then removes it. */
export async function inFolderWith<Result>(
  files: Contents,
  work: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
    }
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function withProblemFile<Result>(
  files: Contents,
  work: (file: string) => Result | Promise<Result>,
): Promise<Result> {
  return inFolderWith(files, (folder) => work(join(folder, 'problem.json')));
}
