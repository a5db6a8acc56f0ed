import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { greatest, range, total } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { summedFrom, Trajectory } from '#galerkin';
import { problemFrom, readProblemFile } from '#problem/read-problem';
import { createSolver } from '#solver';
import { Simulation } from '#spec/schemas/simulation';
import { fromSeries, l2Norm, minus, type Series } from '#spectral';
import { continuedPaths } from '#studies/simulate/continued-histories';
import type { ContinuedSetting } from '#studies/simulate/recording';
import {
  readSimulationSetting,
  simulate as simulateOnAllCores,
  type SimulateOptions,
} from '#studies/simulate/simulate';
import { SIMULATION } from '#studies/simulate/simulation-run';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';
import { plainSines } from './plain-continuation.js';

const simulate = (problem: any, options: SimulateOptions) =>
  simulateOnAllCores(problem, { threads: 1, ...options });
const distance = (u: Partial<Series>, v: Partial<Series>, L = 2 * Math.PI) =>
  l2Norm(minus(fromSeries(L, u), fromSeries(L, v)));
const misses = (values: number[], expected: number[]) =>
  greatest(expected.map((v, k) => Math.abs(values[k] - v)));

const SOLUTIONS = ['conservative', 'dissipative'] as const;
const wave = { modes: 20, dt: 0.1, endTime: 3, initial: { sin: [0.4, 0.2, -0.1] } };
const noisy = { ...wave, noise: { sigma: [0.3, 0.2, 0.2] }, seed: 5 };

describe('the trigonometric profile at t = 3, against independent NumPy solvers', () => {
  test('conservative', async () => {
    const { final, h1NormSquared, history, error, warnings } = await simulate(wave, {
      solution: 'conservative',
    });
    expect(misses(final.sin, [0.1612398, -0.0782914, 0.0349919])).toBeLessThan(error!.final);
    expect(error!.final).toBeLessThan(1.4e-5);
    expect(h1NormSquared.initial).toBeCloseTo(0.62 * Math.PI, 10);
    expect(h1NormSquared.mean).toBeCloseTo(0.62 * Math.PI, 7);
    const slopes = range(9999).map((j) =>
      [1, 2, 3].map((k) => k * wave.initial.sin[k - 1] * Math.cos((k * j) / 3000)),
    );
    expect(history.leastSlope.mean[0]).toBeCloseTo(Math.min(...slopes.map(([p, q, r]) => p + q + r)), 4);
    expect(warnings).toEqual([]);
  });

  test('dissipative', async () => {
    const { final, h1NormSquared } = await simulate(wave, { solution: 'dissipative' });
    expect(misses(final.sin, [0.1966, -0.1034, 0.0492])).toBeLessThan(1e-4);
    expect(Math.abs(h1NormSquared.mean / h1NormSquared.initial - 0.462)).toBeLessThan(0.002);
  });
});

describe('a peakon and an antipeakon, at twice the time of their collision', () => {
  const endTime = 2 * 2.1668984;
  const expression = 'x<pi ? sinh(pi/2-x)/sinh(pi/2) : -sinh(3*pi/2-x)/sinh(pi/2)';
  const peakons = [0, 1].map((k) => ({ position: k * Math.PI, height: 1 - 2 * k }));
  const reversed = range(20).map((m) =>
    m % 2 ? 0 : -4 / (Math.PI * Math.tanh(Math.PI / 2) * (1 + (m + 1) ** 2)),
  );

  test.each([{ expression }, { peakons }])('come back as −u₀ from %j', async (initial) => {
    const result = await simulate({ modes: 20, endTime, initial }, { solution: 'conservative' });
    expect(distance(result.final, { cos: reversed })).toBeLessThan(result.error!.final);
    expect(result.warnings).toEqual([]);
    expect((await simulate(result.problem, { solution: 'conservative' })).final).toEqual(result.final);
  });

  test('or are gone', async () => {
    const result = await simulate({ modes: 20, endTime, initial: { peakons } }, { solution: 'dissipative' });
    expect(distance(result.final, {})).toBeLessThan(Math.min(1e-6, result.error!.final));
    expect(result.h1NormSquared.mean).toBeLessThan(1e-12);
  });
});

test.each(SOLUTIONS)('a %s peakon keeps its shape and speed for many turns', async (solution) => {
  const at = (position: number) => ({
    modes: 20,
    endTime: 30,
    initial: { peakons: [{ position, height: 1 }] },
  });
  const { final, error, history } = await simulate(at(0), { solution, tolerance: 1e-3 });
  const mass = (2 * Math.tanh(Math.PI)) / Math.PI;
  const part = (f: (x: number) => number) =>
    range(20).map((m) => (mass * f(30 * (m + 1))) / (1 + (m + 1) ** 2));
  expect(distance(final, { mean: mass / 2, cos: part(Math.cos), sin: part(Math.sin) })).toBeLessThan(
    error!.final,
  );
  expect(
    misses(
      history.leastSlope.mean,
      history.time.map(() => -Math.tanh(Math.PI)),
    ),
  ).toBeLessThan(0.03);
});

describe('with noise', () => {
  test.each([
    ['conservative', 'lie'],
    ['dissipative', 'strang'],
  ] as const)(
    'the %s solution is the scheme’s before breaking, path by path (%s)',
    async (solution, splitting) => {
      const problem = { ...noisy, modes: 85, endTime: 0.6, dt: 0.02, method: 'gauss3', splitting, paths: 2 };
      const [scheme, own] = [await simulate(problem, {}), await simulate(problem, { solution })];
      expect(distance(own.final, scheme.final)).toBeLessThan(own.error!.final);
      expect(distance(own.meanFinal, scheme.meanFinal)).toBeLessThan(own.error!.meanFinal);
      expect(Math.abs(own.h1NormSquared.mean - scheme.h1NormSquared.mean)).toBeLessThan(
        own.error!.h1NormSquared,
      );
      expect(own.error!.relative.at(-1)).toBeLessThan(own.error!.tolerance);
    },
  );

  test('the conservative solution is that of a plain solver past breaking', async () => {
    const problem = { ...noisy, endTime: 4 };
    const [coarse, fine] = [48, 96].map((labels) => plainSines(problem, labels));
    const { final, history } = await simulate(problem, { solution: 'conservative' });
    expect(Math.min(...history.leastSlope.mean)).toBeLessThan(-100);
    expect(
      misses(
        final.sin,
        fine.map((value, k) => (4 * value - coarse[k]) / 3),
      ),
    ).toBeLessThan(1e-5);
  });

  test.each(['lie', 'strang'] as const)(
    'the error of the %s splitting is the scheme’s',
    async (splitting) => {
      const problem = {
        ...noisy,
        modes: 16,
        endTime: 0.5,
        initial: { sin: [0.3] },
        method: 'gauss2',
        splitting,
      };
      const { problem: read } = problemFrom(problem);
      const [solver, dt] = [createSolver({ tableau: read.tableau }), read.dt / 32];
      const errors = range(16).map((path) => {
        const own = new Trajectory(solver, read, summedFrom(solver.brownianPath(7, path), dt / 2)).advance(5);
        const fine = new Trajectory(
          solver,
          { ...read, dt },
          summedFrom(solver.brownianPath(7, path), dt / 2),
        );
        return l2Norm(minus(own.state(), fine.advance(160).state()));
      });
      const result = await simulate({ ...problem, paths: 16 }, { solution: 'conservative', labels: 128 });
      expect(Math.abs(Math.log2(result.error!.splitting! / (total(errors) / 16)))).toBeLessThan(1);
      expect(SIMULATION.text(result)).toContain(`about ${result.error!.splitting!.toExponential(1)} more`);
    },
  );

  test('one step cannot show that error, and the result says so', async () => {
    const result = await simulate({ ...noisy, endTime: 0.1 }, { solution: 'conservative', labels: 64 });
    expect(result.error!.splitting).toBeNull();
    expect((await SIMULATION.files(result))['index.html']).toContain('one step cannot show');
  });

  test('modes above N act, and count in the energy law', async () => {
    const run = (modes: number) => simulate({ ...noisy, modes }, { solution: 'conservative', labels: 64 });
    const [few, many] = [await run(1), await run(20)];
    expect(few.final.sin[0]).toBeCloseTo(many.final.sin[0], 10);
    expect(few.h1NormSquared.expected).toBeCloseTo(
      0.62 * Math.PI + 6 * (0.09 / 2 + 0.04 / 5 + 0.04 / 10),
      10,
    );
  });
});

test('the error covers the distance to a far finer run, and is not far above it', async () => {
  const real = (min: number, max: number) =>
    fc.integer({ min: 0, max: 999 }).map((k) => min + ((max - min) * k) / 999);
  const peakons = fc
    .array(fc.tuple(real(0, 0.9), real(-1, 1)), { minLength: 2, maxLength: 4 })
    .map((list) => ({ peakons: list.map(([shift, height], k) => ({ position: k + shift, height })) }));
  const series = fc.array(real(0.1, 0.6), { minLength: 2, maxLength: 4 }).map((sin) => ({ sin }));
  const cases = fc.record({
    initial: fc.oneof(peakons, series),
    noise: fc.constantFrom(null, { amplitude: 1, modes: 5 }),
    solution: fc.constantFrom(...SOLUTIONS),
  });
  const ratios: number[] = [];
  for (const { solution, ...parts } of fc.sample(cases, 6)) {
    const run = (labels: number) => simulate({ ...wave, ...parts, dt: 0.3, length: 5 }, { solution, labels });
    const [rough, fine] = [await run(128), await run(1024)];
    ratios.push(distance(rough.final, fine.final, 5) / rough.error!.final);
    expect(Math.abs(rough.h1NormSquared.mean - fine.h1NormSquared.mean)).toBeLessThan(
      rough.error!.h1NormSquared,
    );
  }
  expect(greatest(ratios)).toBeLessThan(1);
  expect(greatest(ratios)).toBeGreaterThan(0.1);
});

test('the error of the dissipated energy allows for many fronts at once', async () => {
  // They have just broken, at t = 1.7385. One of them on a sixteenth of the length is the same solution.
  const sin = range(16).map((m) => (m === 15 ? 1 / 16 : 0));
  const run = (parts: object, labels: number) =>
    simulate({ modes: 4, endTime: 1.7455, ...parts }, { solution: 'dissipative', labels, outputs: 1 });
  const all = await run({ initial: { sin } }, 512);
  const one = await run({ initial: { sin: [1 / 16] }, length: Math.PI / 8 }, 1024);
  const miss = Math.abs(all.h1NormSquared.mean - 16 * one.h1NormSquared.mean) / all.error!.h1NormSquared;
  expect(miss).toBeLessThan(1);
  expect(miss).toBeGreaterThan(0.1);
});

test('waves that fall between the labels of both runs are not overlooked', async () => {
  const initial = { sin: range(64).map((m) => (m === 63 ? 0.01 : 0)) };
  const result = await simulate({ ...wave, endTime: 0.1, initial }, { solution: 'conservative', labels: 64 });
  expect(result.unresolved).toEqual({ from: 0, paths: 1 });
  expect(result.warnings).toEqual([expect.stringContaining('From t = 0 neither the path')]);
});

test('a long run says from when it misses the tolerance', async () => {
  const options = { solution: 'conservative', labels: 256, tolerance: 1e-3 } as const;
  const { unresolved, warnings, final, error } = await simulate({ ...wave, endTime: 50 }, options);
  expect(unresolved!.from).toBeGreaterThan(5);
  expect(warnings).toEqual([expect.stringContaining(`tolerance of 0.001 from t = ${unresolved!.from}`)]);
  expect(
    distance(final, (await simulate({ ...wave, endTime: 50 }, { ...options, labels: 768 })).final),
  ).toBeLessThan(error!.final);
});

describe.each([
  ['conservative', wave],
  ['conservative', { ...noisy, splitting: 'strang', dt: 0.5 }],
  ['dissipative', wave],
  ['dissipative', noisy],
] as const)('a %s path (%#)', (solution, problem) => {
  const options = { solution, tolerance: 2e-4 };

  test('can pause after every step, through its attempts, and keep its bits', () => {
    const runner = () =>
      continuedPaths(readSimulationSetting(problem as any, options).setting as ContinuedSetting);
    const [paused, fractions] = [runner(), [0]];
    let outcome = paused(0, { timeIsUp: () => true });
    const attempts = new Set<number>();
    while ('saved' in outcome) {
      fractions.push(outcome.fraction);
      attempts.add(outcome.saved.labels);
      const saved =
        fractions.length % 50 ? outcome.saved : (fromExactJson(toExactJson(outcome.saved)) as any);
      outcome = paused(0, { saved, timeIsUp: () => true });
    }
    expect(toExactJson(outcome)).toBe(toExactJson(runner()(0, { timeIsUp: () => false })));
    expect(attempts.size).toBeGreaterThan(1);
    expect(fractions).toEqual(fractions.toSorted((p, q) => p - q));
  });

  test('does not depend on what is recorded', async () => {
    const [usual, other] = [
      await simulate(problem, options),
      await simulate(problem, { ...options, outputs: 7, at: [1.1] }),
    ];
    expect([other.final, other.error, other.h1NormSquared]).toEqual([
      usual.final,
      usual.error,
      usual.h1NormSquared,
    ]);
  });
});

test('shards and threads of the command give the library’s result', async () => {
  const file = `${process.cwd()}/fixtures/problems/trigonometric.json`;
  const cwd = scratchFolder();
  const flags = [
    'simulate',
    file,
    '--solution',
    'dissipative',
    '--labels',
    '64',
    '--paths',
    '6',
    '--outputs',
    '2',
  ];
  for (const shard of ['1/2', '2/2'])
    wavecheck([...flags, '--threads', '2', '--shard', shard, '--out', 'shards'], { cwd });
  const merged = JSON.parse(wavecheck(['merge', 'shards', '--out', 'all', '--json'], { cwd }).stdout);
  const own = await simulate(file, { solution: 'dissipative', labels: 64, paths: 6, outputs: 2 });
  expect(merged).toEqual(JSON.parse(JSON.stringify(own)));
  expect(merged.final.sin).toHaveLength(readProblemFile(file).problem.initial.modes);
});

test.each([
  ['zero data', { ...wave, initial: {} }],
  ['a constant', { ...wave, initial: { mean: -2 } }],
  ['noise alone', { ...noisy, initial: {}, paths: 2 }],
])('the result of %s fits its schema, with no gaps in its files', async (_name, problem) => {
  const result = await simulate(problem, { solution: 'dissipative', tolerance: 1e-3 });
  expect(violations(Simulation, JSON.parse(JSON.stringify(result)))).toEqual([]);
  expect(result.unresolved).toBeUndefined();
  const files = await SIMULATION.files(result);
  expect(`${files['time-series.csv']}${files['snapshots.csv']}${SIMULATION.text(result)}`).not.toMatch(
    /NaN|,,|,\n/,
  );
});

test('the scheme’s warning points to both solutions', async () => {
  expect((await simulate(wave, {})).warnings.join()).toMatch(
    /--solution conservative.*--solution dissipative/,
  );
});

test.each([
  [{ solution: 'viscous' }, wave, InputError, 'no solution "viscous"'],
  [{ solution: 'galerkin', labels: 100 }, wave, InputError, 'apply only to'],
  [{ tolerance: NaN }, wave, InputError, 'tolerance must be'],
  [{ labels: 40 }, wave, InputError, 'from 51 to'],
  [{}, { ...wave, length: 1e5 }, InputError, 'length of up to'],
  [{}, { ...wave, initial: { expression: 'x' } }, NoAnswerError, 'jumps by 6.28'],
  [{}, { ...wave, initial: { sin: [1e12] } }, NoAnswerError, 'too fast'],
])('%j is refused (%#)', async (options, problem, error, message) => {
  const refusal = await simulate(problem, { solution: 'conservative', ...options } as any).catch(
    (caught) => caught,
  );
  expect(refusal).toBeInstanceOf(error);
  expect(refusal.message).toContain(message);
});
