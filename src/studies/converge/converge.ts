import type { Convergence } from '#spec/schemas/convergence';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { type LibraryRunOptions, runInLibrary } from '#runs/library-run';
import { type ConvergenceOptions, readConvergenceSetting } from './convergence-options.js';
import { CONVERGENCE } from './convergence-run.js';

export type ConvergeOptions = ConvergenceOptions & LibraryRunOptions;

/**
 * How far `simulate`'s end state for a problem is from the limit in dt and in N. The problem is the path of a problem
 * file or an object with its keys. What cannot be told is null. It rejects as `simulate` does.
 */
export async function converge(
  source: string | ProblemDefinition,
  options: ConvergeOptions = {},
): Promise<Convergence> {
  const { setting, warnings } = readConvergenceSetting(source, options);
  const result = await runInLibrary(CONVERGENCE, setting, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}
