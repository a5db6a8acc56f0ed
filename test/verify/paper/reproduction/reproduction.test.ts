import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runProgram } from '#cli/program';
import { commandOf, reproductionSetting } from '#paper/reproduction/figure-sizes';
import { REPRODUCTION } from '#paper/reproduction/reproduction-run';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

async function run(...args: string[]) {
  const [out, err] = (['log', 'error'] as const).map((name) =>
    vi
      .spyOn(console, name)
      .mockReset()
      .mockImplementation(() => {}),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  await runProgram(args);
  const status = process.exitCode;
  process.exitCode = undefined;
  return { status, stdout: out.mock.calls.join('\n'), stderr: err.mock.calls.join('\n') };
}

function contents(folder: string, except: RegExp) {
  const names = readdirSync(folder).filter((name) => !except.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

const SMALL = ['reproduce', '--profile', 'quick', '--threads', '1'];

test('by default every figure has the size that the paper prints', () => {
  const setting = reproductionSetting([], {});
  expect(setting.figures.map(({ size }) => [size.modes, size.dt, size.endTime, size.amplitudes])).toEqual([
    [170, 1.5625e-4, 0.5, [0.2, 0.5, 1]],
    [170, 0.0025, 50, [0.2, 0.5, 1]],
    [5000, 4e-4, 1.6, [0.01, 0.1, 0.5, 1]],
    [5000, 4e-4, 1.6, [0.5, 1]],
  ]);
  expect(setting.figures.slice(0, 2).map(({ size }) => size.paths)).toEqual([2000, 2000]);
});

test('the command that is recorded repeats the choices', () => {
  const choices = { paths: 9, method: 'gauss2', backend: 'reference', profile: 'quick', seed: 4 } as const;
  expect(commandOf(reproductionSetting(['4.4', 'fig-4.2'], choices))).toBe(
    'wavecheck reproduce fig-4.2 fig-4.4 --seed 4 --profile quick --paths 9 --method gauss2 --backend reference',
  );
});

test.each([
  [['fig4.2'], /no figure "fig4.2". Did you mean "fig-4.2"/],
  [['--paths', '1000000'], /above the limit/],
  [['--redraw', 'no-such-folder'], /no-such-folder.reproduction\.json/],
])('reproduce %j is refused', async (args, message) => {
  expect(await run('reproduce', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a small run says that it is small, and its pages can be drawn again from the JSON alone', async () => {
  const folder = scratchFolder();
  const { status, stdout, stderr } = await run(...SMALL, '--out', folder, '--json');
  expect(status).toBe(0);
  expect(stderr).toMatch(/fig-4.2 was not run at the paper’s size: N = 85 \(paper: 170\)/);
  const summary = JSON.parse(stdout);
  expect(summary).toMatchObject({ verdict: 'pass', paperSize: false, seed: 1, method: 'midpoint' });

  const files = contents(folder, /checkpoint/);
  expect(JSON.parse(files['reproduction.json'])).toEqual(summary);
  expect(JSON.parse(files['run.json']).threadSeconds['fig-4.1']).toBeGreaterThan(0);
  expect(Object.keys(files).filter((name) => !REPRODUCTION.writes.test(name))).toEqual([]);
  expect(files['index.html']).toContain('not at the paper’s size');
  const pages = Object.keys(files).filter((name) => name.endsWith('.html'));
  const links = pages.flatMap((name) =>
    [...files[name].matchAll(/href="([\w.-]+)[#"]/g)].map((link) => link[1]),
  );
  expect(links).toContain('fig-4.4-a.csv');
  expect(links.filter((link) => !(link in files))).toEqual([]);

  for (const name of readdirSync(folder))
    if (!(name in files && name.endsWith('.json'))) rmSync(join(folder, name));
  expect((await run('reproduce', '--redraw', folder)).stdout).toMatch(
    /slope at ε = 0.2: 1\.\d+ ± .*published 1.0658/,
  );
  expect(contents(folder, /^$/)).toEqual(files);

  writeFileSync(join(folder, 'reproduction.json'), JSON.stringify({ ...summary, verdict: 'fail' }));
  expect((await run('reproduce', '--redraw', folder)).status).toBe(1);
});

test('shards, merged, give the results of a single run, and so does resuming it', async () => {
  const [single, shards, merged] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const args = [...SMALL, 'fig-4.2', 'fig-4.4', '--paths', '3'];
  const first = await run(...args, '--out', single);
  await run(...args, '--out', shards, '--shard', '1/2', '--checkpoint-every', '0.1');
  expect(wavecheck([...args, '--threads', '2', '--out', shards, '--shard', '2/2']).status).toBe(0);
  expect((await run('merge', shards, '--out', merged)).status).toBe(0);
  const timed = /checkpoint|run\.json|index\.html/;
  expect(contents(merged, timed)).toEqual(contents(single, timed));

  const before = contents(single, /checkpoint/);
  expect((await run(...args, '--out', single, '--resume')).stdout).toBe(first.stdout);
  expect(contents(single, /checkpoint/)).toEqual(before);
});

test('what cannot be judged is still drawn, and is no pass', async () => {
  const folder = scratchFolder();
  const args = ['fig-4.1', 'fig-4.2', '--paths', '1', '--method', 'rk4'];
  const { status, stdout } = await run(...SMALL, ...args, '--out', folder);
  expect(status).toBe(0);
  expect(stdout).toMatch(/not applicable {2}fig-4.1[^]*fewer than 32 paths[^]*symplectic condition/);
  const files = contents(folder, /checkpoint/);
  expect(JSON.parse(files['reproduction.json']).verdict).toBe('not-applicable');
  expect(files['fig-4.2-a.svg']).toContain('<svg');
});
