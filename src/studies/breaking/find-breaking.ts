import { InputError } from '#errors';
import { freshCheckpoint } from '#runs/checkpoint';
import { finishRun, type LongRunOptions } from '#runs/long-run';
import { type Permission, takeFolder } from '#runs/run-folder';
import { runEnsembles } from '#runs/run-paths';
import type { Solver } from '#solver';
import type { Breaking } from '#spec/schemas/breaking';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { type BreakingOptions, type BreakingSetting, readBreakingSetting } from './breaking-options.js';
import { BREAKING, breakingEnsemble } from './breaking-run.js';
import { breakingPaths } from './path-fates.js';

export interface FindBreakingOptions extends BreakingOptions, LongRunOptions, Permission {
  /** A folder for checkpoints and the result's page and its JSON and CSV files. Without it nothing is written. */
  readonly out?: string;
  /** Parts to use in place of `createSolver()`. They cannot be sent to a thread or saved, so `out` is refused. */
  readonly solver?: Solver;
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
  const { out, solver } = options;
  if (solver) {
    if (out !== undefined)
      throw new InputError('A checkpoint cannot record a "solver", so leave out "out" or "solver".');
    const ensembles = [breakingEnsemble(setting, () => breakingPaths(setting, solver))];
    return BREAKING.conclude(setting, await runEnsembles(ensembles, { ...options, threads: 1 }));
  }
  if (out === undefined)
    return BREAKING.conclude(setting, await runEnsembles(BREAKING.ensembles(setting), options));
  const checkpoint = takeFolder(out, BREAKING, freshCheckpoint(BREAKING, setting), options);
  return (await finishRun(out, BREAKING, checkpoint, options)) as Breaking;
}
