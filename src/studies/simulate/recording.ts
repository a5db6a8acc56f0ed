import { range } from '#arrays';
import { InputError } from '#errors';
import { type BackendName, BACKENDS, DEFAULT_BACKEND } from '#galerkin';
import type { Problem } from '#problem/problem';
import { powerOfTwoAtLeast } from '#spectral';
import type { GivenData } from '../given-data.js';
import { type ContinuationChoice, continuationChoice, type SolutionOptions } from './continuation-options.js';

/** What to record, and on which back end. What is recorded does not change a path, and the back end changes it only by round-off. */
export interface RecordingOptions {
  readonly backend?: BackendName;
  /** The time series have this many intervals, or one for each step if that is fewer. Default: 50. */
  readonly outputs?: number;
  /** The same for snapshots of the first path. Default: 10. */
  readonly snapshots?: number;
  /** Times for snapshots, in place of evenly spaced ones. Each is moved to the nearest step. */
  readonly at?: readonly number[];
  /** The grid of the snapshot files. Default: the first power of two above 2N + 1. */
  readonly points?: number;
}

/** All that a simulation's result depends on. */
export interface SimulationSetting extends GivenData {
  readonly problem: Problem;
  readonly backend: BackendName;
  /** The steps that the time series show. */
  readonly outputs: readonly number[];
  /** The steps at which the first path is kept. */
  readonly snapshots: readonly number[];
  readonly points: number;
  /** Missing for the paper's scheme. */
  readonly continuation?: ContinuationChoice;
}

export type ContinuedSetting = SimulationSetting & { readonly continuation: ContinuationChoice };

const DEFAULT_OUTPUTS = 50;
const MOST_OUTPUTS = 100_000;

/** The most numbers in all snapshots together. At 20 characters each, this keeps every file under 200 MB. */
const MOST_SNAPSHOT_VALUES = 2 ** 23;

export function simulationSetting(
  problem: Problem,
  options: RecordingOptions & SolutionOptions = {},
): SimulationSetting {
  const size = 2 * problem.initial.modes + 2;
  const {
    backend = DEFAULT_BACKEND,
    outputs = DEFAULT_OUTPUTS,
    snapshots = 10,
    at,
    points = powerOfTwoAtLeast(size),
  } = options;
  if (!Object.hasOwn(BACKENDS, backend)) {
    throw new InputError(`There is no back end "${backend}". Choose ${Object.keys(BACKENDS).join(' or ')}.`);
  }
  requireCount('outputs', outputs, MOST_OUTPUTS);
  requireCount('snapshots', snapshots, MOST_OUTPUTS);
  requireCount('points', points, MOST_SNAPSHOT_VALUES);
  const kept = at?.length ? ascending(at.map((time) => stepAt(problem, time))) : spread(problem, snapshots);
  const values = Math.max(points, size);
  if (kept.length * values > MOST_SNAPSHOT_VALUES) {
    throw new InputError(
      `${kept.length} snapshots of ${values} values each are more than the limit of ${MOST_SNAPSHOT_VALUES} values.`,
    );
  }
  const continuation = continuationChoice(problem, options);
  const recorded = { outputs: spread(problem, outputs), snapshots: kept, points };
  return { problem, backend, ...recorded, ...(continuation && { continuation }) };
}

/** The steps at which the error past breaking is measured. They are fixed, so that the choice of outputs cannot change the labels. */
export function comparedSteps(problem: Problem): number[] {
  return spread(problem, DEFAULT_OUTPUTS);
}

export function timeAt({ endTime, steps }: Problem, step: number): number {
  // Fifteen digits give 0.3 where the product is 0.30000000000000004.
  return step === steps ? endTime : Number(((endTime * step) / steps).toPrecision(15));
}

export function ascending(steps: readonly number[]): number[] {
  return [...new Set(steps)].sort((a, b) => a - b);
}

function spread({ steps }: Problem, intervals: number): number[] {
  return ascending(range(intervals + 1).map((k) => Math.round((k * steps) / intervals)));
}

function stepAt({ endTime, dt, steps }: Problem, time: number): number {
  const step = Math.round(time / dt);
  if (time >= 0 && step <= steps) return Math.abs(step);
  throw new InputError(`There can be no snapshot at t = ${time}: the run goes from 0 to ${endTime}.`);
}

function requireCount(name: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= most) return;
  throw new InputError(`The number of ${name} must be a whole number from 1 to ${most}, not ${value}.`);
}
