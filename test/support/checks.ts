import type { Settings } from '../../verify/check/context.js';
import { runJobOn } from '../../verify/runner/job.js';
import { settingsOf } from '../../verify/runner/settings.js';
import { createSolver, type Solver } from '../../src/solver.js';

export const quick = settingsOf({ profile: 'quick' });

/** Runs one check in the quick profile, with some settings or parts of the solver replaced. */
export function runQuick(id: string, changes: Partial<Settings> = {}, parts: Partial<Solver> = {}) {
  const settings = { ...quick, ...changes };
  return runJobOn({ ...createSolver(settings), ...parts }, { id, settings });
}
