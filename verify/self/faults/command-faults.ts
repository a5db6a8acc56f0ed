import { readFileSync } from 'node:fs';
import type { Commands } from '../commands.js';
import type { PathRunner } from '#runs/ensemble';
import type { Problem } from '#problem/problem';
import type { ProblemDefinition } from '#spec/schemas/problem';
import type { Simulation } from '#spec/schemas/simulation';
import { project } from '#spectral';
import type { FirstPath, Measure } from '#studies/simulate/sightings';
import type { Fault } from './fault.js';

function commands(wrong: (right: Commands) => Partial<Commands>): Fault['plant'] {
  return (product) => ({ commands: { ...product.commands, ...wrong(product.commands) } });
}

function reading(change: (problem: Problem) => Partial<Problem>): Fault['plant'] {
  return commands(({ readProblemFile }) => ({
    readProblemFile(...given) {
      const { problem, warnings } = readProblemFile(...given);
      return { problem: { ...problem, ...change(problem) }, warnings };
    },
  }));
}

function simulation(change: (result: Simulation) => Partial<Simulation>): Fault['plant'] {
  return commands(({ simulate }) => ({
    simulate: (...given) => simulate(...given).then((result) => ({ ...result, ...change(result) })),
  }));
}

/** Changes how the paths of `simulate` are run, given the right runner. */
function paths(wrong: (right: PathRunner) => PathRunner): Fault['plant'] {
  return commands(({ simulationRun }) => ({
    simulationRun: () => ({
      ...simulationRun(),
      ensembles: (setting) =>
        simulationRun()
          .ensembles(setting)
          .map((one) => ({
            ...one,
            prepare: (own) => wrong(one.prepare(own) as PathRunner) as PathRunner<Measure, FirstPath, never>,
          })),
    }),
  }));
}

/** Faults between a user's files and the solver, and between the solver and what is reported. */
export const COMMAND_FAULTS: readonly Fault[] = [
  {
    name: 'method-flag-ignored',
    description: "simulate keeps the problem's method in spite of --method.",
    plant: commands(({ simulate }) => ({
      simulate: (source, options) => simulate(source, { ...options, method: undefined }),
    })),
  },
  {
    name: 'origin-lost',
    description: 'A problem is read without its origin.',
    plant: reading(() => ({ origin: 0 })),
  },
  {
    name: 'mean-lost',
    description: 'A problem is read without its mean.',
    plant: reading(({ initial }) => ({ initial: project(initial, initial.modes) })),
  },
  {
    name: 'sigma-for-two-pi',
    description: "The paper's σ is ε/(1 + m²) on every period.",
    plant: reading(({ sigma, initial }) => ({
      sigma: sigma.map(
        (σ, j) => (σ * (1 + ((2 * Math.PI * (j + 1)) / initial.length) ** 2)) / (1 + (j + 1) ** 2),
      ),
    })),
  },
  {
    name: 'noise-restarts',
    description: 'After each pause but the first, a path draws the same noise again.',
    plant: paths((right) => {
      const generators = new Map<number, unknown>();
      return (path, turn) => {
        const saved = turn.saved as { generator: unknown } | undefined;
        if (saved && !generators.has(path)) generators.set(path, saved.generator);
        return right(path, { ...turn, saved: saved && { ...saved, generator: generators.get(path) } });
      };
    }),
  },
  {
    name: 'path-index-wraps',
    description: 'The number of a path is kept in 16 bits.',
    plant: paths((right) => (path, turn) => right(path % 2 ** 16, turn)),
  },
  {
    name: 'biased-standard-error',
    description: 'The variance of the norm is divided by n for n − 1.',
    plant: simulation(({ h1NormSquared: norm, paths: n }) => ({
      h1NormSquared: {
        ...norm,
        standardError: norm.standardError && norm.standardError * Math.sqrt((n - 1) / n),
      },
    })),
  },
  {
    name: 'snapshots-from-zero',
    description: 'The x of the snapshot files starts at 0, and not at the origin.',
    plant: commands(({ simulationFiles }) => ({
      simulationFiles: ({ snapshots, ...rest }) =>
        simulationFiles({ ...rest, snapshots: { ...snapshots, grid: { ...snapshots.grid, origin: 0 } } }),
    })),
  },
  {
    name: 'one-sided-interval',
    description: 'Each end of a binomial interval takes the whole chance of error.',
    plant: commands(({ binomialInterval }) => ({
      binomialInterval: (k, n, confidence = 0.95) => binomialInterval(k, n, 2 * confidence - 1),
    })),
  },
  {
    name: 'time-error-too-small',
    description: 'breaking claims a hundredth of its error.',
    plant: commands(({ findBreaking }) => ({
      async findBreaking(...given) {
        const result = await findBreaking(...given);
        return {
          ...result,
          paths: result.paths.map((fate) =>
            fate.broke ? { ...fate, timeError: fate.timeError / 100 } : fate,
          ),
        };
      },
    })),
  },
  {
    name: 'breaking-ignores-strang',
    description: "breaking uses Lie's splitting whatever the problem says.",
    plant: commands(({ findBreaking }) => ({
      findBreaking(source, options) {
        const definition =
          typeof source === 'string'
            ? (JSON.parse(readFileSync(source, 'utf8')) as ProblemDefinition)
            : source;
        return findBreaking({ ...definition, splitting: 'lie' }, options);
      },
    })),
  },
];
