import { runEnsembles, type RunOptions } from '#runs/run-paths';
import type { Breaking } from '#spec/schemas/breaking';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { type BreakingOptions, readBreakingSetting } from './breaking-options.js';
import { BREAKING } from './breaking-run.js';

export type FindBreakingOptions = BreakingOptions & RunOptions;

/**
 * When and where each path of a problem breaks. The problem is the path of a problem file or an object with its keys.
 * It rejects with an `InputError` for bad input, and with a `NoAnswerError` if some path cannot be settled.
 */
export async function findBreaking(
  source: string | ProblemDefinition,
  options: FindBreakingOptions = {},
): Promise<Breaking> {
  const { setting, warnings } = readBreakingSetting(source, options);
  const result = await BREAKING.conclude(setting, await runEnsembles(BREAKING.ensembles(setting), options));
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
