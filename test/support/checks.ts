import type { FormulaLog } from '#algebra';
import { type Settings, settingsOf } from '#harness';
import { PAPER } from '#paper';
import { runOnPaper } from '#any-paper/run-on-paper';
import { COMMANDS } from '#self/commands';
import { isOwn, runOwnCheck } from '#self/own-checks';
import { createSolver, type Solver } from '#solver';

export const quick = settingsOf({ profile: 'quick' });

/** Runs one check in the quick profile, with some settings or parts of the solver replaced. */
export function runQuick(
  id: string,
  changes: Partial<Settings> = {},
  parts: Partial<Solver> = {},
  log?: FormulaLog,
) {
  const settings = { ...quick, ...changes };
  const product = { ...createSolver(settings), commands: COMMANDS, ...parts };
  return isOwn(id)
    ? runOwnCheck(product, { id, settings })
    : runOnPaper(PAPER, product, { id, settings }, log);
}
