// How `simulate` scales, with its slices, its pool of threads and its sums.
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { packagePath } from '#package';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach, type TimedJob } from '../interleave.js';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const ENERGY_EXPERIMENT = {
  modes: 170,
  dt: 0.0025,
  endTime: 50,
  initial: { sin: [0.4, 0.2, -0.1] },
  noise: { amplitude: 0.5 },
};

function simulation(changes: Partial<ProblemDefinition>, threads: number = 1): TimedJob<Cost> {
  const problem = JSON.stringify({ ...ENERGY_EXPERIMENT, ...changes });
  const words = [packagePath('dist', 'bench', 'simulate-alone.js'), problem, String(threads)];
  return {
    repetitions: 2,
    run: () => JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })) as Cost,
  };
}

export function twoThreads(): Figure[] {
  if (availableParallelism() < 2) {
    console.error('Skipping two threads: there is only one core.');
    return [];
  }
  const paths = 24;
  const [two, one] = fastestOfEach([simulation({ paths }, 2), simulation({ paths }, 1)]);
  return [
    {
      work: `${paths} paths with N = 170`,
      measured: `two threads: ${duration(two.seconds)}`,
      against: `one thread: ${duration(one.seconds)}`,
      ratio: two.seconds / one.seconds,
    },
  ];
}

function tenTimes(
  what: string,
  count: number,
  changes: (count: number) => Partial<ProblemDefinition>,
): Figure[] {
  const [more, fewer] = fastestOfEach([simulation(changes(10 * count)), simulation(changes(count))]);
  const figure = (quantity: string, of: (cost: Cost) => number, text: (value: number) => string): Figure => ({
    work: `Ten times the ${what}: ${quantity}`,
    measured: `${10 * count} ${what}: ${text(of(more))}`,
    against: `${count} ${what}: ${text(of(fewer))}`,
    ratio: of(more) / of(fewer),
  });
  return [
    figure('time', (cost) => cost.seconds, duration),
    figure('peak memory', (cost) => cost.megabytes, megabytes),
  ];
}

function megabytes(value: number): string {
  return `${value.toFixed(0)} MB`;
}

export function tenTimesThePaths(): Figure[] {
  return tenTimes('paths', 100, (paths) => ({ paths, endTime: 0.5 }));
}

/** With weak noise, so that the solution does not grow and a late step is no harder than an early one. */
export function tenTimesTheSteps(): Figure[] {
  return tenTimes('steps', 20_000, (steps) => ({
    endTime: steps * ENERGY_EXPERIMENT.dt,
    noise: { amplitude: 0.01 },
  }));
}
