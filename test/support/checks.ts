import type { Reading } from '#algebra';
import { runJobOn } from '#paper/job';
import { type Settings, settingsOf } from '#paper/settings';
import { createSolver, type Solver } from '#solver';

export const quick = settingsOf({ profile: 'quick' });

/** Runs one check in the quick profile, with some settings or parts of the solver replaced. */
export function runQuick(
  id: string,
  changes: Partial<Settings> = {},
  parts: Partial<Solver> = {},
  reading?: Reading,
) {
  const settings = { ...quick, ...changes };
  return runJobOn({ ...createSolver(settings), ...parts }, { id, settings }, reading);
}
