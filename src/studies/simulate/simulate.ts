import { problemFrom, type ProblemOptions, readProblemFile } from '#problem/read-problem';
import { freshCheckpoint } from '#runs/checkpoint';
import { finishRun, type LongRunOptions } from '#runs/long-run';
import { type Permission, takeFolder } from '#runs/run-folder';
import { runEnsembles } from '#runs/run-paths';
import type { ProblemDefinition } from '#spec/schemas/problem';
import type { Simulation } from '#spec/schemas/simulation';
import { type RecordingOptions, simulationSetting, type SimulationSetting } from './recording.js';
import { SIMULATION } from './simulation-run.js';

export interface SimulateOptions extends ProblemOptions, RecordingOptions, LongRunOptions, Permission {
  /** A folder for checkpoints and the result's page and its JSON, CSV and .npy files. Without it nothing is written. */
  readonly out?: string;
}

/**
 * Runs the paper's scheme on a problem, given as the path of a problem file or as an object with its keys.
 * It rejects with an `InputError` for bad input, and with a `NoAnswerError` if some path cannot be computed.
 */
export async function simulate(
  source: string | ProblemDefinition,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const { problem, warnings } =
    typeof source === 'string' ? readProblemFile(source, options) : problemFrom(source, options);
  const result = await run(simulationSetting(problem, options), options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

async function run(setting: SimulationSetting, options: SimulateOptions): Promise<Simulation> {
  const { out } = options;
  if (out === undefined) {
    return SIMULATION.conclude(setting, await runEnsembles(SIMULATION.ensembles(setting), options));
  }
  const checkpoint = takeFolder(out, SIMULATION, freshCheckpoint(SIMULATION, setting), options);
  return (await finishRun(out, SIMULATION, checkpoint, options)) as Simulation;
}
