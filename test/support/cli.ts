import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const BINARY = resolve('dist/cli/main.js');

/** Runs the built binary to its end. */
export function wavecheck(args: string[], options: { input?: string; cwd?: string; env?: object } = {}) {
  const env = { ...process.env, ...options.env };
  return spawnSync(process.execPath, [BINARY, ...args], {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
}

/** A new folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
