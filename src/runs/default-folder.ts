import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Checkpoint,
  checkpointName,
  isSameRun,
  isUnfinished,
  readCheckpoint,
  runId,
} from './checkpoint.js';

const RUNS = 'wavecheck-runs';

/**
 * The folder's name is a digest of all that the results depend on, so it can hold no other run. Another version of
 * wavecheck or Node may have given the same run another name; if that run is unfinished, its folder is used.
 */
export function defaultFolder(checkpoint: Checkpoint): string {
  const own = join(RUNS, `${checkpoint.kind}-${runId(checkpoint).slice(0, 12)}`);
  if (existsSync(own) || !existsSync(RUNS)) return own;
  const others = readdirSync(RUNS).filter((name) => name.startsWith(`${checkpoint.kind}-`));
  return others.map((name) => join(RUNS, name)).find((folder) => holdsUnfinished(folder, checkpoint)) ?? own;
}

function holdsUnfinished(folder: string, checkpoint: Checkpoint): boolean {
  const path = join(folder, checkpointName(checkpoint.shard));
  try {
    return isUnfinished(path) && isSameRun(readCheckpoint(path), checkpoint);
  } catch {
    // Some other run's damaged checkpoint is no concern of this one.
    return false;
  }
}
