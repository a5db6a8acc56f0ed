// What a release wrote must open in every later one. The files beside this one are never written again.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkpointText, readCheckpoint } from '#runs/checkpoint';
import { converge } from '#studies/converge/converge';
import { BINARY, wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { CheckReport } from '#spec/schemas/check-report';
import { violations } from '#text/json/schema';

const OUTPUTS = ['--outputs', '2', '--snapshots', '1'];

/** A copy of the stored files, whose checkpoints say that another release wrote them. */
function stored() {
  const cwd = scratchFolder();
  cpSync('test/stored/version-1', cwd, { recursive: true });
  const relabel = (path: string) =>
    writeFileSync(path, checkpointText({ ...readCheckpoint(path), version: '0.0.1' }));
  for (const folder of ['simulate-shards', 'breaking-shards', 'unfinished'])
    for (const name of readdirSync(join(cwd, folder))) relabel(join(cwd, folder, name));
  const run = (...args: string[]) => wavecheck([...args, '--json'], { cwd });
  const result = (...args: string[]) => JSON.parse(run(...args).stdout);
  return { cwd, run, result };
}

test('shards of simulate merge to the result of a run today', () => {
  const { result } = stored();
  expect(result('merge', 'simulate-shards', '--out', 'merged').h1NormSquared.mean).toBeCloseTo(
    result('simulate', 'problem.json').h1NormSquared.mean,
    12,
  );
});

test('shards of breaking merge to the result of a run today', () => {
  const { result } = stored();
  expect(result('merge', 'breaking-shards', '--out', 'merged').paths).toEqual(
    result('breaking', 'problem.json').paths,
  );
});

test.each([
  ['merge', 'converge-shards', '--out', 'merged'],
  ['resume', 'unfinished-converge'],
  ['converge', 'converge-problem.json', '--tolerance', '0.01', '--resume', '--out', 'unfinished-converge'],
])('%s %s gives what converge gives today', async (...command) => {
  const old = stored().result(...command);
  const today = await converge('test/stored/version-1/converge-problem.json', {
    tolerance: 0.01,
    threads: 1,
  });
  for (const key of ['time', 'modes']) expect(old.error[key]).toBeCloseTo(today.error[key], 12);
  expect(old.strongOrder.estimate).toBeCloseTo(today.strongOrder.estimate, 9);
  expect(old.needs).toEqual(today.needs);
});

test('shards begun by different releases are not merged', () => {
  const { cwd, run } = stored();
  cpSync(
    'test/stored/version-1/simulate-shards/shard-2-of-2.json',
    join(cwd, 'simulate-shards/shard-2-of-2.json'),
  );
  const { status, stderr } = run('merge', 'simulate-shards', '--out', 'merged');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/by wavecheck 0\.1\.0, not 0\.0\.1/)]);
});

test('a run that was killed within a path goes on, with a warning', () => {
  const { run, result } = stored();
  const { stdout, stderr } = run(
    'simulate',
    'long-problem.json',
    ...OUTPUTS,
    '--out',
    'unfinished',
    '--resume',
  );
  expect(stderr).toMatch(/Resuming[^]*"0\.0\.1" began this run/);
  expect(JSON.parse(stdout).h1NormSquared.mean).toBeCloseTo(
    result('simulate', 'long-problem.json').h1NormSquared.mean,
    9,
  );
});

test.each([['breaking', 'breaking-problem.json', '--resume', '--out'], ['resume']])(
  '%s finishes an interrupted run of breaking, and says that its data was cut',
  (...command) => {
    const { cwd, run, result } = stored();
    const { status, stdout, stderr } = run(...command, 'unfinished-breaking');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/87\.5% done[^]*only the first N modes/)]);
    const times = ({ paths }: { paths: { time: number }[] }) => paths.map(({ time }) => time);
    expect(times(JSON.parse(stdout))).toEqual(
      times(result('breaking', 'breaking-problem.json')).map((time) => expect.closeTo(time, 9)),
    );
    const written = (name: string) => readFileSync(join(cwd, 'unfinished-breaking', name), 'utf8');
    expect(written('index.html')).toMatch(/only the first N modes[^]*<svg/);
    for (const text of [stdout, written('breaking.json')]) expect(text).toContain('only the first N modes');
  },
);

test("an outside solver's baseline is still compared with", () => {
  const solver = `"${process.execPath}" "${BINARY}" serve`;
  const flags = ['--solver', solver, '--profile', 'quick', '--baseline', 'gate-baseline.json'];
  expect(stored().run('verify', 'galerkin', ...flags).status).toBe(0);
});

test('a claims file opens, its counterexample refutes its claim again, and its report is valid', () => {
  const { cwd, run } = stored();
  const counterexample = 'claims/check-kdv.energy.counterexample.json';
  const { status, stdout } = run(
    'check',
    'claims/kdv.yaml',
    'energy',
    '--on',
    counterexample,
    '--out',
    'again',
  );
  const report = JSON.parse(readFileSync(join(cwd, 'claims/check-kdv.json'), 'utf8'));
  expect(status).toBe(1);
  expect(violations(CheckReport, report)).toEqual([]);
  expect(JSON.parse(stdout).claims[0].counterexample.left).toBeCloseTo(
    report.claims[0].counterexample.left,
    9,
  );
});
