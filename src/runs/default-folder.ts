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
 * Named after all that the results depend on, so whatever it holds is this very run. Another release or another Node
 * may have named it otherwise, and its unfinished work is taken up.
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
