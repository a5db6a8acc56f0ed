import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range, total } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { Simulation } from '#spec/schemas/simulation';
import { simulate as simulateOnAllCores, type SimulateOptions } from '#studies/simulate/simulate';
import { piecesOf } from '#runs/output/content';
import { simulationData, simulationFiles } from '#studies/simulate/simulation-files';
import { SIMULATION } from '#studies/simulate/simulation-run';
import { contentsOf, scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const simulate = (problem: any, options: SimulateOptions = {}) =>
  simulateOnAllCores(problem, { threads: 1, ...options });

const wave = { modes: 21, dt: 0.01, endTime: 0.2, initial: { sin: [0.4, 0.2, -0.1] } };
const noisy = { ...wave, noise: { amplitude: 0.5 }, paths: 5, seed: 7 };

describe('the end of a run', () => {
  test.each([
    [1, 0.1, 10],
    [0.3, 0.1, 3],
    [0.7, 0.1, 7],
    [1, 0.3, 4],
    [0.1, 5, 1],
  ])('t = %d with dt = %d takes %i steps', async (endTime, dt, steps) => {
    const result = await simulate({ ...wave, modes: 8, endTime, dt });
    expect(result).toMatchObject({ time: endTime, steps, dt: endTime / steps });
    expect([result.history.time.at(-1), result.snapshots.time.at(-1)]).toEqual([endTime, endTime]);
    expect(result.warnings.join().includes('does not divide')).toBe(Math.abs(steps * dt - endTime) > 1e-9);
  });

  test('a small wave on a mean m has by then travelled as linear theory says', async () => {
    // u = m + ε cos(x − ct) with c = m (3 + k²) / (1 + k²) = 2m.
    const initial = { mean: 0.5, cos: [1e-8] };
    const { final } = await simulate({ modes: 4, dt: 0.03, endTime: 1, method: 'gauss3', initial });
    expect(final.mean).toBe(0.5);
    expect(Math.atan2(final.sin[0], final.cos[0])).toBeCloseTo(1, 7);
  });
});

describe('a path', () => {
  test('does not depend on output times, snapshots or its neighbours', async () => {
    const usual = await simulate(noisy);
    const other = await simulate(noisy, { outputs: 3, at: [0.071, 0] });
    expect([other.final, other.meanFinal, other.h1NormSquared]).toEqual([
      usual.final,
      usual.meanFinal,
      usual.h1NormSquared,
    ]);
    expect(other.snapshots.time).toEqual([0, 0.07]);
    expect(other.snapshots.states[1]).toEqual((await simulate(noisy, { snapshots: 20 })).snapshots.states[7]);
    expect((await simulate(noisy, { paths: 1 })).final).toEqual(usual.final);
    expect((await simulate(noisy, { seed: 8 })).final).not.toEqual(usual.final);
  });

  test('does not depend on the number of threads', async () => {
    const problem = { ...noisy, endTime: 1, paths: 301 };
    expect(await simulate(problem, { threads: 3 })).toEqual(await simulate(problem));
  });

  test.each([
    ['simd', 'lie', 'midpoint'],
    ['simd', 'strang', 'gauss2'],
    ['simd', 'lie', 'triple-jump'],
    ['reference', 'strang', 'midpoint'],
  ] as const)('does not notice a stop after every step (%s, %s, %s)', async (backend, splitting, method) => {
    const problem = { ...noisy, modes: 5, endTime: 0.1, paths: 2, splitting, method };
    const [out, unbroken] = [scratchFolder(), scratchFolder()];
    let starts = 0;
    for (let result; !result; starts++) {
      const stop = new AbortController();
      let calls = 0;
      const onProgress = () => calls++ > 0 && stop.abort();
      const options = { backend, out, resume: true, checkpointEvery: 0, signal: stop.signal, onProgress };
      result = await simulate(problem, options).catch((error) => void expect(error.name).toBe('AbortError'));
    }
    await simulate(problem, { backend, out: unbroken });
    expect(starts).toBe(20);
    expect(contentsOf(out)).toEqual(contentsOf(unbroken));
  });

  test('is repeated by the problem that its result records', async () => {
    const result = await simulate('fixtures/problems/samples.json', { seed: 3, method: 'gauss2', paths: 2 });
    const again = await simulate(JSON.parse(JSON.stringify(result.problem)));
    expect({ ...again, warnings: [], given: { file: 'samples.csv' } }).toEqual({ ...result, warnings: [] });
  });
});

describe('noise', () => {
  // From zero data |U|² is a weighted sum of squares of normals, with weights and variance known in advance.
  test.each([
    { length: 2 * Math.PI, modes: 8, dt: 0.5, splitting: 'lie' },
    { length: 2 * Math.PI, modes: 8, dt: 0.05, splitting: 'lie' },
    { length: 2 * Math.PI, modes: 21, dt: 0.25, splitting: 'strang' },
    { length: 1, modes: 8, dt: 0.25, splitting: 'lie' },
    { length: 40, modes: 2, dt: 0.25, splitting: 'lie' },
    { length: 40, modes: 2, dt: 1, splitting: 'strang' },
  ])('follows the trace formula for %j', async (grid) => {
    const [sigma, paths] = [[1e-3, 2e-3, 3e-3, 1e-3], 2000];
    const weights = sigma
      .slice(0, grid.modes)
      .map((σ, m) => σ ** 2 / (1 + ((2 * Math.PI * (m + 1)) / grid.length) ** 2));
    const error = Math.sqrt((4 * total(weights.map((weight) => weight ** 2))) / paths);
    const { h1NormSquared } = await simulate(
      { ...grid, endTime: 1, initial: {}, noise: { sigma }, paths },
      { outputs: 1 },
    );
    expect(h1NormSquared.expected / (2 * total(weights))).toBeCloseTo(1, 12);
    expect(Math.abs(h1NormSquared.mean - h1NormSquared.expected)).toBeLessThan(5 * error);
    expect(Math.abs(h1NormSquared.standardError! / error - 1)).toBeLessThan(0.2);
  });

  test('is the same on every grid', async () => {
    const finalOn = async (modes: number) =>
      (await simulate({ ...wave, modes, initial: {}, noise: { amplitude: 1e-9 } })).final.cos.slice(0, 3);
    const [coarse, fine] = [await finalOn(3), await finalOn(64)];
    for (const k of range(3)) expect(coarse[k] / fine[k]).toBeCloseTo(1, 6);
  });

  test('is split by Strang into other increments, and without it the splittings are one', async () => {
    const finalOf = async (problem: object, splitting?: string) =>
      (await simulate({ ...problem, splitting })).final;
    expect(await finalOf(noisy)).toEqual(await finalOf(noisy, 'lie'));
    expect(await finalOf(noisy, 'strang')).not.toEqual(await finalOf(noisy));
    expect(await finalOf(wave, 'strang')).toEqual(await finalOf(wave));
  });
});

describe('the result', () => {
  test.each([
    ['many paths', noisy, expect.any(Number)],
    ['one noisy path', { ...noisy, paths: 1 }, null],
    ['no noise', { ...wave, paths: 4 }, 0],
    ['zero data', { endTime: 1, initial: {} }, 0],
  ])('of %s fits its schema, with no gaps in its files', async (_name, problem, standardError) => {
    const result = await simulate(problem);
    expect(violations(Simulation, result)).toEqual([]);
    expect(result).toMatchObject({ warnings: [], h1NormSquared: { standardError } });
    const files = await SIMULATION.files(result);
    expect(Object.keys(files).filter((name) => !SIMULATION.writes.test(name))).toEqual([]);
    expect(`${files['time-series.csv']}${files['snapshots.csv']}${SIMULATION.text(result)}`).not.toMatch(
      /NaN|,,|,\n/,
    );
  });

  test('with many snapshots is written in small pieces, which make up the whole files', async () => {
    const result = await simulate({ ...wave, modes: 8, dt: 1e-4, endTime: 0.2 }, { snapshots: 2000 });
    const [data, files] = [simulationData(result), simulationFiles(result)];
    expect(String(files['result.json'])).toBe(`${JSON.stringify(result)}\n`);
    const rows = String(files['snapshots.csv']).trimEnd().split('\n').slice(1);
    const npy = Buffer.from(files['snapshots.npy']);
    expect(rows.map((row) => Number(row.split(',')[2001]))).toEqual(
      range(32).map((j) => npy.readDoubleLE(128 + 8 * (2000 * 32 + j))),
    );
    for (const name of ['result.json', 'snapshots.csv']) {
      for (const piece of piecesOf(data[name])) expect(piece.length).toBeLessThan(files[name].length / 4);
    }
  });

  test('has snapshots on the grid of the problem', async () => {
    const problem = { ...wave, origin: -1, length: 4, initial: { mean: 1, cos: [0.5] } };
    const files = simulationFiles(await simulate(problem, { at: [0], points: 4 }));
    expect(String(files['snapshots.csv'])).toBe('x,t=0\n-1,1.5\n0,1\n1,0.5\n2,1\n');
    const npy = Buffer.from(files['snapshots.npy']);
    expect(npy.toString('latin1', 0, 128)).toMatch(
      /^\x93NUMPY.{4}\{'descr': '<f8', .*'shape': \(1, 4\), \} +\n$/s,
    );
    expect(range(4).map((j) => npy.readDoubleLE(128 + 8 * j))).toEqual([1.5, 1, 0.5, 1]);
  });

  test('says from when a breaking wave is not resolved, and is right until then', async () => {
    const pulse = JSON.parse(readFileSync('fixtures/problems/pulse.json', 'utf8'));
    const { unresolved, warnings, history } = await simulate(
      { ...pulse, modes: 341, method: 'gauss2' },
      { outputs: 8 },
    );
    // The least slopes at t = 0.6, 0.8 and 1 from the equation along characteristics.
    const errors = [-2.888415, -4.096158, -6.980685].map((slope, k) =>
      Math.abs(history.leastSlope.mean[k + 3] / slope - 1),
    );
    expect(errors.map((error) => error < 0.02)).toEqual([0.6, 0.8, 1].map((time) => time < unresolved!.from));
    expect(errors[0]).toBeLessThan(1e-4);
    expect(warnings).toEqual([expect.stringContaining(`not resolved from t = ${unresolved!.from}`)]);
    expect((await simulate({ ...pulse, modes: 341, method: 'gauss2' }, { outputs: 1 })).unresolved).toEqual(
      unresolved,
    );
  });

  test.each(['midpoint', 'rk4'])('is withheld if %s cannot take a step', async (method) => {
    const failure = await simulate({
      ...noisy,
      method,
      modes: 10,
      dt: 5,
      endTime: 50,
      initial: { sin: [40] },
    }).catch((error) => error);
    expect(failure).toBeInstanceOf(NoAnswerError);
    expect(failure.message).toContain('Path 1 of 5 has no answer');
  });
});

test.each([
  [{ at: [0.3] }, 'no snapshot at t = 0.3'],
  [{ at: [NaN] }, 'no snapshot at t = NaN'],
  [{ outputs: 0 }, 'number of outputs'],
  [{ points: 2 ** 22 }, 'more than the limit'],
  [{ backend: 'gpu' }, 'no back end "gpu"'],
  [{ threads: 0 }, 'number of threads'],
])('the option %j is refused', async (options, message) => {
  const refusal = await simulate(noisy, options as SimulateOptions).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toContain(message);
});
