import { spawnSync } from 'node:child_process';
import { packagePath } from '#package';
import { readProblemFile } from '#problem/read-problem';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import { runEnsembles } from '#runs/run-paths';
import type { Solver } from '#solver';
import { BREAKING } from '#studies/breaking/breaking-run';
import { findBreaking } from '#studies/breaking/find-breaking';
import { converge } from '#studies/converge/converge';
import { simulate } from '#studies/simulate/simulate';
import { simulationFiles } from '#studies/simulate/simulation-files';
import { SIMULATION } from '#studies/simulate/simulation-run';

function commandLine(
  words: readonly string[],
  cwd: string,
): { status: number | null; stdout: string; stderr: string } {
  const main = packagePath('dist', 'cli', 'main.js');
  return spawnSync(process.execPath, [main, ...words], { cwd, encoding: 'utf8', timeout: 600_000 });
}

/** The functions behind the commands. A check takes them from its context, where faults are planted. */
export const COMMANDS = {
  readProblemFile,
  simulate,
  simulationFiles,
  findBreaking,
  converge,
  runEnsembles,
  binomialInterval,
  simulationRun: (): typeof SIMULATION => SIMULATION,
  breakingRun: (): typeof BREAKING => BREAKING,
  commandLine,
};

export type Commands = typeof COMMANDS;

/** Everything that the checks test, and in which a fault can be planted. */
export type Product = Solver & { readonly commands: Commands };
