import { dirname } from 'node:path';
import { loadProblem, type ProblemOptions } from '#problem/read-problem';
import { type LibraryRunOptions, runInLibrary } from '#runs/library-run';
import type { Permission } from '#runs/run-folder';
import type { ProblemDefinition } from '#spec/schemas/problem';
import type { Simulation } from '#spec/schemas/simulation';
import { Document } from '#text/json/document';
import { readJsonFile } from '#text/json/parse';
import { sampleFileOf } from '../given-data.js';
import type { SolutionOptions } from './continuation-options.js';
import { type RecordingOptions, simulationSetting, type SimulationSetting } from './recording.js';
import { SIMULATION } from './simulation-run.js';

export interface SimulateOptions
  extends ProblemOptions, RecordingOptions, SolutionOptions, LibraryRunOptions, Permission {}

/**
 * Runs the paper's scheme on a problem, or follows one of the equation's solutions past breaking. The problem is the
 * path of a problem file or an object with its keys.
 * It rejects with an `InputError` for bad input, and with a `NoAnswerError` if some path cannot be computed.
 */
export async function simulate(
  source: string | ProblemDefinition,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const { setting, warnings } = readSimulationSetting(source, options);
  const result = await runInLibrary(SIMULATION, setting, options);
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

export function readSimulationSetting(
  source: string | ProblemDefinition,
  options: ProblemOptions & RecordingOptions & SolutionOptions,
): { setting: SimulationSetting; warnings: string[] } {
  const { solution = 'galerkin', method, backend, directory = '.' } = options;
  const use = solution === 'galerkin' ? 'scheme' : 'noise';
  const { problem, warnings } =
    typeof source === 'string'
      ? loadProblem(readJsonFile(source), dirname(source), options, use)
      : loadProblem(new Document(source), directory, options, use);
  if (use === 'noise' && (method ?? backend) !== undefined)
    warnings.push(
      `The ${solution} solution uses neither the Runge-Kutta method nor the back end that is chosen.`,
    );
  return { setting: { ...simulationSetting(problem, options), ...sampleFileOf(source) }, warnings };
}
