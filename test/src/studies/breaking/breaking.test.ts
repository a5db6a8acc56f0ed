import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { InputError } from '#errors';
import { problemFrom } from '#problem/read-problem';
import { binomialInterval } from '#runs/estimates/binomial-interval';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import { Breaking } from '#spec/schemas/breaking';
import { readBreakingSetting } from '#studies/breaking/breaking-options';
import { breakingResult } from '#studies/breaking/breaking-result';
import { BREAKING } from '#studies/breaking/breaking-run';
import { findBreaking } from '#studies/breaking/find-breaking';
import { breakingPaths } from '#studies/breaking/path-fates';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const initial = { sin: [0.4, 0.2, -0.1] };
const noisy = { initial, endTime: 2.3, dt: 0.05, noise: { amplitude: 0.5, modes: 5 }, paths: 12 };
const alone = { threads: 1 };

test('without noise every path is the same, and the probability is certain', async () => {
  const result = await findBreaking('fixtures/problems/pulse.json', { ...alone, paths: 2 });
  expect(violations(Breaking, result)).toEqual([]);
  expect(result.paths[1]).toMatchObject({ broke: true, time: expect.closeTo(1.286066, 6) });
  expect(result).toMatchObject({ probability: { estimate: 1, lower: 1, upper: 1 }, warnings: [] });
  expect(BREAKING.text(result)).toMatch(/^The wave breaks at t = 1\.28606594 \+- 6\.4e-8, x = 2\.161712\.$/);
});

test('a wave that survives has no time', async () => {
  const result = await findBreaking({ initial, endTime: 2 }, alone);
  expect(result).toMatchObject({ paths: [{ broke: false }], probability: { estimate: 0, upper: 0 } });
  expect(BREAKING.text(result)).toBe('The wave does not break by t = 2.');
});

test('without noise dt plays no part, however far off the end is', async () => {
  const [near] = (await findBreaking({ initial, endTime: 3 }, alone)).paths;
  const { time } = near as { time: number };
  for (const keys of [{ endTime: 1e9 }, { endTime: 1e50, dt: 1e-3 }, { endTime: 3, dt: 0.7 }]) {
    const result = await findBreaking({ initial, ...keys }, alone);
    expect(result).toMatchObject({ paths: [{ time: expect.closeTo(time, 5) }], warnings: [] });
    expect(problemFrom(result.problem).problem.endTime).toBe(keys.endTime);
  }
  expect(() => readBreakingSetting({ ...noisy, endTime: 1e9 })).toThrow('steps of dt = 0.05');
});

test('with noise it counts the paths, and its record repeats the run', async () => {
  const result = await findBreaking(noisy, { ...alone, confidence: 0.99 });
  const broken = result.paths.filter(({ broke }) => broke).length;
  expect(broken % 12).not.toBe(0);
  expect(result.probability).toEqual({ ...binomialInterval(broken, 12, 0.99), confidence: 0.99 });
  expect((await findBreaking(result.problem, alone)).paths).toEqual(result.paths);
  expect(BREAKING.text(result)).toContain(`Broken by t = 2.3: ${broken} of 12`);
  const rows = String((await BREAKING.files(result))['breaking.csv']).split('\n');
  expect(rows.filter((row) => row.endsWith('false,,,'))).toHaveLength(12 - broken);
});

test.each([
  ['a coarse step', { ...noisy, dt: 1.15, paths: 1 }, /noise acts once in each dt = 1.15/],
  [
    'a series cut from a kink',
    { initial: { cos: range(40).map((k) => 1 / (1 + (k + 1) ** 2)) }, endTime: 0.1 },
    /top third of the 40 modes/,
  ],
  [
    'a tail that makes a kink',
    { length: 10, initial: { expression: 'sech(x - 5)' }, endTime: 20 },
    /only because of the kink between the ends/,
  ],
])('it warns of %s', async (_, problem, warning) => {
  expect((await findBreaking(problem, alone)).warnings.join('\n')).toMatch(warning);
});

test('it warns of a tolerance that was not reached', () => {
  const { setting } = readBreakingSetting({ initial, endTime: 3 });
  const { warnings } = breakingResult(setting, [{ broke: true, time: 2, position: 0, timeError: 1e-4 }]);
  expect(warnings).toEqual([expect.stringContaining('5e-7 was not reached')]);
});

test('a narrow wave breaks alike on a long domain, and modes play no part', async () => {
  const pulse = (length: number, keys = {}) => ({
    length,
    initial: { expression: 'exp(-(x - 20)^2)' },
    endTime: 3,
    ...keys,
  });
  const [short] = (await findBreaking(pulse(40), alone)).paths as any[];
  const [long] = (await findBreaking(pulse(300, { modes: 8 }), alone)).paths as any[];
  expect(Math.abs(long.time - short.time)).toBeLessThan(long.timeError);
});

test.each([
  ['kinks', { initial: { expression: 'abs(sin(x))' }, endTime: 2 }],
  ['kinks and noise', { ...noisy, splitting: 'strang', initial: { expression: 'abs(sin(x))' } }],
  ['smooth data and noise', noisy],
  [
    'peakons',
    {
      initial: {
        peakons: [
          { position: 0, height: 1 },
          { position: 2, height: -1 },
        ],
      },
      endTime: 3,
    },
  ],
])('a path with %s that pauses at every step ends on the same bits', (_, problem) => {
  const { setting } = readBreakingSetting(problem as any, { tolerance: 1e-4 });
  const runner = breakingPaths(setting);
  let [outcome, pauses]: any[] = [{}, -1];
  do {
    const saved: any = outcome.saved && fromExactJson(toExactJson(outcome.saved));
    [outcome, pauses] = [runner(0, { saved, timeIsUp: () => true }), pauses + 1];
  } while ('saved' in outcome);
  expect(pauses).toBeGreaterThan(15);
  expect(outcome).toEqual(breakingPaths(setting)(0, { timeIsUp: () => false }));
});

test.each([{ tolerance: 0 }, { tolerance: NaN }, { confidence: 95 }])('%o is refused', (options) => {
  expect(() => readBreakingSetting(noisy, options)).toThrow(InputError);
});

test('the command, and its merged shards, give what the library gives', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify(noisy));
  const run = (...args: string[]) => wavecheck(['breaking', 'p.json', '--seed', '4', ...args], { cwd });
  const expected = await findBreaking(noisy, { ...alone, seed: 4 });
  expect(JSON.parse(run('--json', '--threads', '2').stdout)).toEqual(expected);
  for (const shard of [1, 2]) run('--shard', `${shard}/2`, '--out', `s${shard}`, '--threads', '1');
  expect(wavecheck(['merge', 's1', 's2', '--out', 'all'], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'all/breaking.json'), 'utf8'))).toEqual(expected);
  expect(run('--tolerance', 'tight').status).toBe(2);
}, 60_000);
