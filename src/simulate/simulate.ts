import type { ProblemDefinition } from '../../spec/schemas/problem.js';
import type { Simulation } from '../../spec/schemas/simulation.js';
import { freshCheckpoint } from '../ensemble/checkpoint.js';
import { finishRun, type LongRunOptions } from '../ensemble/long-run.js';
import { runEnsembles } from '../ensemble/run.js';
import { type Permission, takeFolder } from '../ensemble/run-folder.js';
import { problemFrom, type ProblemOptions, readProblemFile } from '../problem/read.js';
import { SIMULATION } from './kind.js';
import { type RecordingOptions, type SimulationSetting, simulationSetting } from './setting.js';

export interface SimulateOptions extends ProblemOptions, RecordingOptions, LongRunOptions, Permission {
  /** A folder for checkpoints and the result's JSON, CSV and .npy files. Without it nothing is written. */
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
