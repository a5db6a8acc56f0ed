// What a baseline records of the commands, at sizes that the independent computations cannot afford.
import { greatest } from '#arrays';
import type { Observe, OutputRequest } from '#harness';
import type { Readings } from '#spec/schemas/baseline';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { COLLISION } from './colliding-peakons.js';
import type { Product } from './commands.js';

type Request =
  | { of: 'draws'; seed: number; path: number; count: number }
  | { of: 'simulate' | 'breaking' | 'converge' | 'dissipative'; problem: ProblemDefinition };

function pin(name: string, randomness: OutputRequest['randomness'], request: Request): OutputRequest {
  return { name, randomness, request };
}

const PULSE = { length: 9, origin: -3, initial: { expression: '0.1 + 0.6*sech(4*(x - 1))^2' } };
const NOISE = { splitting: 'strang', noise: { amplitude: 0.7, modes: 20 }, paths: 3, seed: 11 } as const;

export const PINNED_OUTPUTS: readonly OutputRequest[] = [
  pin('the first draws of a seed', 'stream', { of: 'draws', seed: 1, path: 0, count: 8 }),
  pin('the last path of the last seed', 'seeded', {
    of: 'draws',
    seed: 2 ** 53 - 1,
    path: 9_999_999,
    count: 8,
  }),
  // No sample that a check can afford reaches so far into the tail.
  pin('a path with a draw of six standard deviations', 'seeded', {
    of: 'draws',
    seed: 1,
    path: 29606,
    count: 20_000,
  }),
  pin('simulate with every default', 'none', { of: 'simulate', problem: { ...PULSE, endTime: 0.5 } }),
  pin('simulate with noise, into breaking', 'seeded', {
    of: 'simulate',
    problem: { ...PULSE, ...NOISE, modes: 85, endTime: 1.5, method: 'gauss2' },
  }),
  pin('breaking with every default', 'none', { of: 'breaking', problem: { ...PULSE, endTime: 3 } }),
  pin('breaking with noise', 'seeded', {
    of: 'breaking',
    problem: { ...PULSE, ...NOISE, paths: 2, dt: 0.02, endTime: 3 },
  }),
  pin('breaking of noisy peakons', 'seeded', {
    of: 'breaking',
    problem: {
      ...COLLISION.domain,
      ...NOISE,
      initial: { peakons: COLLISION.peakons },
      noise: { sigma: [0.2, 0.3] },
      paths: 1,
      dt: 0.1,
      endTime: 3,
    },
  }),
  pin('breaking of a narrow pulse on a long period', 'none', {
    of: 'breaking',
    problem: { length: 200, origin: -170, initial: { expression: '0.6*exp(-4*x^2)' }, endTime: 5 },
  }),
  pin('the dissipative solution with noise', 'seeded', {
    of: 'dissipative',
    problem: { ...PULSE, ...NOISE, paths: 2, modes: 8, dt: 0.05, endTime: 1.6 },
  }),
  pin('converge on a wave that steepens', 'none', {
    of: 'converge',
    problem: { ...PULSE, modes: 12, dt: 0.05, endTime: 0.5 },
  }),
  ...(['lie', 'strang'] as const).map((splitting) =>
    pin(`converge with noise and the ${splitting} splitting`, 'seeded', {
      of: 'converge',
      problem: {
        length: 5,
        modes: 3,
        dt: 0.25,
        endTime: 0.5,
        initial: { sin: [0.8] },
        noise: { amplitude: 1, modes: 13 },
        splitting,
        paths: 3,
      },
    }),
  ),
];

/** As for a pinned trajectory: round-off, and stages solved a little differently, stay far below this. */
function closely(values: readonly number[], share: number = 1e-9): Readings[string] {
  return { values: [...values], within: share * greatest([0, ...values.map(Math.abs)]) };
}

async function simulation({ commands }: Product, problem: ProblemDefinition): Promise<Readings> {
  const result = await commands.simulate(problem, { outputs: 4, threads: 1 });
  const { dt, final, meanFinal, history, unresolved } = result;
  return {
    N: closely([final.cos.length]),
    dt: closely([dt]),
    'the first modes at the end': closely(
      [final, meanFinal].flatMap(({ mean, cos, sin }) => [mean, ...cos.slice(0, 4), ...sin.slice(0, 4)]),
    ),
    'the squared norm': closely([
      ...history.h1NormSquared.mean,
      result.h1NormSquared.expected,
      result.h1NormSquared.standardError ?? 0,
    ]),
    'the least slope': closely(history.leastSlope.mean),
    'the loss of resolution': closely(unresolved ? [unresolved.from, unresolved.paths] : []),
  };
}

/** Two right answers differ by at most both their tolerances. */
async function breaking({ commands }: Product, problem: ProblemDefinition): Promise<Readings> {
  const { paths, tolerance, problem: record } = await commands.findBreaking(problem, { threads: 1 });
  const breaks = paths.filter((fate) => fate.broke);
  const times = breaks.map(({ time }) => time);
  return {
    'which paths break': closely(paths.map(({ broke }) => Number(broke))),
    'the times': { values: times, within: 2 * tolerance * greatest([0, ...times]) },
    'the positions': {
      values: breaks.map(({ position }) => position),
      within: 2 * tolerance * Number(record.length),
    },
  };
}

async function dissipative({ commands }: Product, problem: ProblemDefinition): Promise<Readings> {
  const options = { solution: 'dissipative', tolerance: 1e-3, outputs: 4, threads: 1 } as const;
  const { meanFinal, history, h1NormSquared, error } = await commands.simulate(problem, options);
  return {
    'the mean end state': {
      values: [meanFinal.mean, ...meanFinal.cos, ...meanFinal.sin],
      within: 2 * (error?.meanFinal ?? 0),
    },
    'the squared norm': {
      values: [...history.h1NormSquared.mean, h1NormSquared.expected],
      within: 2 * (error?.h1NormSquared ?? 0),
    },
  };
}

/** Its numbers are differences of runs, and have lost digits. What is unknown is left out. */
async function convergence({ commands }: Product, problem: ProblemDefinition): Promise<Readings> {
  const result = await commands.converge(problem, { tolerance: 1e-4, threads: 1 });
  const roughly = (values: readonly (number | null | undefined)[]): Readings[string] =>
    closely(
      values.filter((value) => typeof value === 'number'),
      1e-6,
    );
  const { inTime, inModes, strongOrder, weakOrder, needs } = result;
  return {
    'the errors in time': roughly(inTime.flatMap(({ gap, error }) => [gap, error])),
    'the errors in N': roughly(inModes.flatMap(({ gap, error }) => [gap, error])),
    'the weak gaps': roughly(inTime.flatMap(({ weakGap }) => [weakGap?.mean, weakGap?.standardError])),
    'the orders': roughly(
      [strongOrder, weakOrder].flatMap((order) => [order?.estimate, order?.lower, order?.upper]),
    ),
    'the dt that is needed': roughly([needs?.dt]),
    'the N that is needed': roughly([needs?.modes]),
  };
}

export function outputsOf(product: Product): Observe {
  return async (given) => {
    const request = given as Request;
    if (request.of !== 'draws')
      return { simulate: simulation, breaking, dissipative, converge: convergence }[request.of](
        product,
        request.problem,
      );
    const draws = new Float64Array(request.count);
    product.brownianPath(request.seed, request.path).next(1, draws);
    return {
      'the last draws': closely([...draws.slice(-8)]),
      'the largest draw': closely([greatest(draws.map(Math.abs))]),
    };
  };
}
