import { freshCheckpoint } from '#runs/checkpoint';
import { finishRun, type LongRunOptions } from '#runs/long-run';
import { type Permission, takeFolder } from '#runs/run-folder';
import { runEnsembles } from '#runs/run-paths';
import type { Breaking } from '#spec/schemas/breaking';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { type BreakingOptions, type BreakingSetting, readBreakingSetting } from './breaking-options.js';
import { BREAKING } from './breaking-run.js';

export interface FindBreakingOptions extends BreakingOptions, LongRunOptions, Permission {
  /** A folder for checkpoints and the result's page and its JSON and CSV files. Without it nothing is written. */
  readonly out?: string;
}

/**
 * When and where each path of a problem breaks. The problem is the path of a problem file or an object with its keys.
 * It rejects with an `InputError` for bad input, and with a `NoAnswerError` if some path cannot be settled.
 */
export async function findBreaking(
  source: string | ProblemDefinition,
  options: FindBreakingOptions = {},
): Promise<Breaking> {
  const { setting, warnings } = readBreakingSetting(source, options);
  const result = await run(setting, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

async function run(setting: BreakingSetting, options: FindBreakingOptions): Promise<Breaking> {
  const { out } = options;
  if (out === undefined)
    return BREAKING.conclude(setting, await runEnsembles(BREAKING.ensembles(setting), options));
  const checkpoint = takeFolder(out, BREAKING, freshCheckpoint(BREAKING, setting), options);
  return (await finishRun(out, BREAKING, checkpoint, options)) as Breaking;
}
