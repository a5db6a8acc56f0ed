import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tasksWithin, userOptions, wordsOf } from '#cli/long-runs/sbatch';
import { FORMATS } from '#spec/schemas/checkpoint';
import { simulate } from '#studies/simulate/simulate';
import { BINARY, wavecheck } from '#test/cli';
import { contentsOf, scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const short = {
  modes: 21,
  dt: 0.01,
  endTime: 0.2,
  initial: { sin: [0.4, 0.2] },
  noise: { amplitude: 0.5 },
  paths: 3,
};

/** A folder that holds p.json, and a way to run wavecheck in it. */
function bench(problem: object = short) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify(problem));
  return { cwd, run: (line: string) => wavecheck(line.split(' '), { cwd }) };
}

/** The library writes all that the command does. */
async function expectResults(folder: string, problem: typeof short) {
  const out = scratchFolder();
  await simulate(problem, { out, threads: 1 });
  const others = { 'checkpoint.json': expect.any(String) };
  expect(contentsOf(folder)).toEqual({ ...contentsOf(out), ...others });
}

test('Ctrl-C, kill -9 and a full disk, one after the other, change no byte', async () => {
  const problem = { ...short, dt: 1e-5, endTime: 0.4 };
  const { cwd, run } = bench(problem);
  const line = 'simulate p.json --out out --resume --checkpoint-every 0.002';
  const checkpoint = () => readFileSync(join(cwd, 'out/checkpoint.json'), 'utf8');
  let before = '';
  for (const [signal, threads, exit] of [
    ['SIGINT', 2, [130, null]],
    ['SIGKILL', 1, [null, 'SIGKILL']],
  ] as const) {
    const child = spawn(process.execPath, [BINARY, ...`${line} --threads ${threads}`.split(' ')], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    const isWithinAPath = () => checkpoint() !== before && checkpoint().includes('"generator"');
    await vi.waitFor(() => expect(isWithinAPath()).toBe(true), { timeout: 120_000, interval: 2 });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual(exit);
    before = checkpoint();
  }

  const limited = ['-c', `ulimit -f 1; exec "$0" "$1" ${line}`, process.execPath, BINARY];
  expect(spawnSync('sh', limited, { cwd, encoding: 'utf8' })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('full'),
  });
  expect(checkpoint()).toBe(before);

  expect(run(`${line} --backend reference`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('differs in backend'),
  });
  expect(run('simulate p.json --out out --resume --threads 2')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Resuming'),
  });
  await expectResults(join(cwd, 'out'), problem);
});

test('without --out it prints one JSON document, as often as asked, and keeps the files', async () => {
  const { cwd, run } = bench();
  const [first, second] = [run('simulate p.json --json'), run('simulate p.json --json')];
  expect([first.status, second.status, second.stdout]).toEqual([0, 0, first.stdout]);
  const [folder, ...others] = readdirSync(join(cwd, 'wavecheck-runs'));
  expect(others).toEqual([]);
  expect(contentsOf(join(cwd, 'wavecheck-runs', folder))['result.json']).toBe(first.stdout);
});

test('stages that cannot be solved give exit code 3 and no result', () => {
  const { cwd, run } = bench({ ...short, dt: 5, endTime: 50, initial: { sin: [40] } });
  expect(run('simulate p.json --out out --json')).toMatchObject({
    status: 3,
    stdout: '',
    stderr: expect.stringContaining('Path 1 of 3'),
  });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['checkpoint.json']);
});

test.each(['--shard 0/2', '--shard 3/2', '--at 1,,2', '--checkpoint-every -1', '--sbatch -x'])(
  '%s is refused before any work',
  (flags) => {
    const { cwd, run } = bench();
    expect(run(`simulate p.json ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(flags.split(' ')[0]),
    });
    expect(readdirSync(cwd)).toEqual(['p.json']);
  },
);

test('a folder or file of the wrong kind is named for what it is', () => {
  const { run } = bench();
  for (const flags of ['--out whole', '--out parts --shard 2/3', '--out parts --shard 1/3'])
    run(`simulate p.json --threads 1 ${flags}`);
  for (const [line, message] of [
    ['resume parts', 'shards: 1/3, 2/3. Finish each as in "wavecheck resume parts --shard 1/3"'],
    ['resume whole --shard 1/3', 'Leave out --shard'],
    ['resume .', 'no run to resume'],
    ['resume nowhere', 'nowhere does not exist'],
    ['resume p.json', 'not a folder'],
    ['simulate whole/result.json', 'is a result of wavecheck, not a problem. Its "problem"'],
    ['breaking whole/checkpoint.json', 'is a checkpoint'],
  ])
    expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe('--slurm', () => {
  const RECORDER = `printf '%s\\n' "$@" >> calls; echo >> calls; echo "41;cluster"`;

  /** The PATH holds nothing but the mock, so no real sbatch can be reached. */
  function submit(cwd: string, mock: string | undefined, ...flags: string[]) {
    const bin = join(scratchFolder(), 'bin');
    mkdirSync(bin);
    if (mock) writeFileSync(join(bin, 'sbatch'), `#!/bin/sh\n${mock}\n`, { mode: 0o755 });
    return wavecheck(['simulate', 'p.json', '--out', "it's $out", '--slurm', '2', ...flags], {
      cwd,
      env: { PATH: bin },
    });
  }

  test('submits an array and a dependent merge, whose scripts give the bytes of one run', async () => {
    const { cwd } = bench();
    const { stdout } = submit(
      cwd,
      RECORDER,
      '--json',
      '--sbatch',
      "-p short --comment='a b'",
      '--sbatch=--array=1-16%1 --quiet',
    );
    expect(violations(FORMATS['slurm-receipt'], JSON.parse(stdout))).toEqual([]);
    const [array, merge] = readFileSync(join(cwd, 'calls'), 'utf8')
      .split('\n\n')
      .map((call) => call.split('\n'));
    const own = ['-p', 'short', '--comment=a b'];
    expect(array).toEqual(expect.arrayContaining([...own, '--array=1-2%1', '--requeue']));
    expect(merge).toEqual(expect.arrayContaining([...own, '--dependency=afterok:41']));
    expect(merge.join()).not.toContain('--array');
    expect([...array, ...merge]).not.toContain('--quiet');

    writeFileSync(join(cwd, 'p.json'), 'edited while the jobs wait');
    const job = (call: string[], task = '') =>
      spawnSync('sh', [call.at(-1)!], { env: { SLURM_ARRAY_TASK_ID: task }, encoding: 'utf8' });
    expect([job(array, '2').status, job(array, '2').status]).toEqual([0, 0]);
    expect(job(merge)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/shard 1\/2 .* unfinished/),
    });
    expect([job(array, '1').status, job(merge).status]).toEqual([0, 0]);
    await expectResults(join(cwd, "it's $out"), short);
  });

  test('submits no more tasks than there are paths', () => {
    const { cwd } = bench();
    expect(submit(cwd, RECORDER, '--slurm', '100').stderr).toContain('work for 3 shards, not 100');
    expect(readFileSync(join(cwd, 'calls'), 'utf8')).toContain('--array=1-3\n');
  });

  test.each([
    [undefined, 'not on the PATH', false],
    ['echo "invalid partition" >&2; exit 1', 'invalid partition', false],
    ['case "$*" in *afterok*) exit 1;; esac; echo 41', 'Job array 41 is submitted', true],
    ['exit 0', 'may have submitted', true],
    ['echo slurm 22.05.8', 'may have submitted', true],
    ['kill -9 $$', 'may have submitted', true],
    ['echo "Socket timed out on send/recv operation" >&2; exit 1', 'may have submitted', true],
    ['echo 41; exit 3', 'Job 41 was submitted', true],
  ])('reports an sbatch that is %s', (mock, message, keepsFolder) => {
    const { cwd } = bench();
    expect(submit(cwd, mock)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(existsSync(join(cwd, "it's $out/checkpoint.json"))).toBe(keepsFolder);
    expect(existsSync(join(cwd, "it's $out/slurm-2/shard-2-of-2.json"))).toBe(true);
  });

  test.each([
    ['1-16%4', '1-3%4'],
    ['1-16:2', '1-3:2'],
    ['2,5,7-9', '2'],
  ])('cuts --array=%s to %s for three shards', (array, tasks) => {
    expect(tasksWithin(array, 3)).toBe(tasks);
  });

  test.each(['0-2', '4-9', '', '1-3%', 'all'])('refuses --array=%s for three shards', (array) => {
    expect(() => tasksWithin(array, 3)).toThrow('numbered 1 to 3');
  });

  test.each(['--array=1-4', '--arr 1-4', '-a1-4', '-a 9 -a 1-4'])('finds the tasks in %s', (text) => {
    const options = userOptions([`-Q ${text} --qui`, '-vQ --qos=Q --wait']);
    expect(options).toEqual({ array: '1-4', shared: ['-v', '--qos=Q', '--wait'] });
  });

  test.each(['--test-only', '--test', '--help', '-h', '--usage', '--version', '-vV', '--wrap=ls'])(
    'refuses %s, which submits nothing',
    (word) => expect(() => userOptions([word])).toThrow('would not submit'),
  );

  test('splits the options as a shell would, without expanding them', () => {
    expect(wordsOf(` -p  $HOME --comment="it's so" 'a'b`)).toEqual([
      '-p',
      '$HOME',
      "--comment=it's so",
      'ab',
    ]);
    expect(() => wordsOf("--comment='open")).toThrow('not closed');
  });
});
