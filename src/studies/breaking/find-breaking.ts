import { InputError } from '#errors';
import { type LibraryRunOptions, runInLibrary } from '#runs/library-run';
import type { Permission } from '#runs/run-folder';
import type { Solver } from '#solver';
import type { Breaking } from '#spec/schemas/breaking';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { type BreakingOptions, type BreakingSetting, readBreakingSetting } from './breaking-options.js';
import { BREAKING, breakingEnsemble } from './breaking-run.js';
import { breakingPaths } from './path-fates.js';

export interface FindBreakingOptions extends BreakingOptions, LibraryRunOptions, Permission {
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

function run(setting: BreakingSetting, options: FindBreakingOptions): Promise<Breaking> {
  const { out, solver } = options;
  if (!solver) return runInLibrary(BREAKING, setting, options);
  if (out !== undefined)
    throw new InputError('A checkpoint cannot record a "solver", so leave out "out" or "solver".');
  const withSolver = breakingEnsemble(setting, () => breakingPaths(setting, solver));
  return runInLibrary({ ...BREAKING, ensembles: () => [withSolver] }, setting, { ...options, threads: 1 });
}
