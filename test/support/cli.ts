import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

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
