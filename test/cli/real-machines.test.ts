import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkpointText, readCheckpoint } from '#runs/checkpoint';
import { BINARY, wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const short = {
  modes: 8,
  dt: 0.01,
  endTime: 0.1,
  initial: { expression: 'exp(sin(x))' },
  noise: { amplitude: 0.5 },
  paths: 2,
};

function bench(changes: object = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify({ ...short, ...changes }));
  const start = (line: string) => {
    const child = spawn(process.execPath, [BINARY, ...line.split(' ')], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    let said = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
    return { child, said: () => said };
  };
  return { cwd, start, run: (line: string) => wavecheck(line.split(' '), { cwd }) };
}

const until = (holds: () => boolean) => vi.waitUntil(holds, { timeout: 120_000, interval: 5 });

test.each(['SIGUSR1', 'SIGUSR2', 'SIGHUP', 'SIGXCPU'] as const)(
  '%s saves the run and ends it',
  async (signal) => {
    const { cwd, start } = bench({ dt: 1e-6, endTime: 90 });
    const { child, said } = start('simulate p.json --out out --threads 1 --checkpoint-every 0.01');
    const path = join(cwd, 'out/checkpoint.json');
    await until(() => existsSync(path) && readFileSync(path, 'utf8').includes('"generator"'));
    child.kill(signal);
    expect(await once(child, 'close')).toEqual([128 + constants.signals[signal], null]);
    expect(said()).toContain('Stopped, and saved');
    expect(said()).not.toContain('Debugger');
  },
);

test('SIGUSR1 ends a command that has nothing to save, and opens no debugger', async () => {
  const { child, said } = bench().start('serve');
  child.stdin.write('{"id": 1, "op": "hello", "protocol": 1}\n');
  await until(() => said() !== '');
  child.kill('SIGUSR1');
  expect(await once(child, 'close')).toEqual([null, 'SIGUSR1']);
  expect(said()).not.toContain('Debugger');
});

/** As if another Node had read the problem, and had not finished. */
function withOtherLastBits(path: string, finished: boolean) {
  const checkpoint = readCheckpoint(path);
  const { coefficients } = (checkpoint.setting as any).problem.initial;
  coefficients.set(coefficients.map((value: number, j: number) => (j === 1 ? 0 : value + 2e-16)));
  writeFileSync(path, checkpointText({ ...checkpoint, node: '18.0.0', finished }));
}

test('a run that another Node began resumes, in the default folder too, and merges', () => {
  const { cwd, run } = bench();
  run('simulate p.json --shard 1/2');
  const runs = join(cwd, 'wavecheck-runs');
  const folder = join(runs, 'simulate-other');
  renameSync(join(runs, readdirSync(runs)[0]), folder);
  withOtherLastBits(join(folder, 'shard-1-of-2.json'), false);
  expect(run('simulate p.json --shard 1/2')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Node "18.0.0"'),
  });
  expect(readdirSync(runs)).toEqual(['simulate-other']);

  run('simulate p.json --shard 2/2 --out second');
  const merged = JSON.parse(run('merge wavecheck-runs/simulate-other second --out merged --json').stdout);
  const whole = JSON.parse(run('simulate p.json --out whole --json').stdout);
  expect(merged.h1NormSquared.mean).toBeCloseTo(whole.h1NormSquared.mean, 12);
});

test.each([true, false])('resuming leaves a result alone that was copied in (finished: %s)', (finished) => {
  const { cwd, run } = bench();
  run('simulate p.json --out out');
  const [checkpoint, result] = ['checkpoint', 'result'].map((name) => join(cwd, `out/${name}.json`));
  if (!finished)
    writeFileSync(checkpoint, checkpointText({ ...readCheckpoint(checkpoint), finished, files: [] }));
  writeFileSync(result, 'mine');
  expect(run('resume out')).toMatchObject({ status: 2, stderr: expect.stringContaining('result.json') });
  expect(readFileSync(result, 'utf8')).toBe('mine');
  renameSync(result, join(cwd, 'mine'));
  expect(run('resume out').status).toBe(0);
});

test("a file's name and a solver's last words reach the log as text", () => {
  const { cwd } = bench();
  const solver = String.raw`printf '::error::a\n ::stop-commands::b\n##[error]c\033[2J' >&2; exit 1`;
  for (const words of [
    ['simulate', '\x1b[2J\n::error::.json'],
    ['--\x1b[2J\n::error::'],
    ['verify', 'galerkin', '--solver', solver],
  ]) {
    const { stdout, stderr } = wavecheck(words, { cwd });
    expect(stdout + stderr).toContain('u003a:error::');
    expect(stdout + stderr).not.toMatch(/^\s*::|##\[/m);
    expect(stdout + stderr).not.toContain('\x1b');
  }
});

test('a full disk in verify names the file', () => {
  const line = 'ulimit -f 1; exec "$0" "$1" verify galerkin/forms-proof --out out';
  expect(
    spawnSync('sh', ['-c', line, process.execPath, BINARY], { cwd: scratchFolder(), encoding: 'utf8' }),
  ).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/out\/index\.html: the disk or your quota is full/),
  });
});

test.each([
  'simulate p.json --out --json',
  'simulate p.json --out --jsno',
  'simulate p.json --out -h',
  'simulate p.json --slurm 2 --sbatch --threads=2',
  'verify --solver --profile quick',
  'merge a --out --overwrite',
])('"%s" takes no flag for a value', (line) => {
  const { cwd, run } = bench();
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a value') });
  expect(readdirSync(cwd)).toEqual(['p.json']);
});

test('a value may begin with dashes if an equals sign joins it to its flag', () => {
  const { cwd, run } = bench();
  expect(run('simulate p.json --shard 1/2 --out=--json').status).toBe(0);
  expect(readdirSync(join(cwd, '--json'))).toEqual(['shard-1-of-2.json']);
});

/** Runs wavecheck after a script of our own, in the same process. */
function runAfter(script: string, line: string, cwd: string) {
  writeFileSync(join(cwd, 'before.cjs'), `${script}; require('node:module').syncBuiltinESMExports();`);
  const words = ['--require', './before.cjs', BINARY, ...line.split(' ')];
  return spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
}

test.each([
  ['simulate p.json', 'result.json', 'SIGTERM'],
  ['simulate p.json', 'index.html', 'SIGINT'],
  ['verify galerkin/forms-proof --threads 1', 'index.html', 'SIGHUP'],
])('%s leaves no draft of %s after %s', (line, name, signal) => {
  const { cwd, run } = bench();
  const signalOnOpening = `const fs = require('node:fs'), open = fs.openSync;
    fs.openSync = (path, ...rest) => {
      const descriptor = open(path, ...rest);
      if (/${name}.*draft$/.test(path)) process.kill(process.pid, '${signal}');
      return descriptor;
    }`;
  expect(runAfter(signalOnOpening, `${line} --out out`, cwd)).toMatchObject({ signal, stdout: '' });
  const left = readdirSync(join(cwd, 'out'));
  expect(left).toContain(name);
  expect(left.filter((file) => file.endsWith('.draft'))).toEqual([]);
  if (line.startsWith('simulate')) expect(run('resume out').status).toBe(0);
});

test('no code of a thread is optimised in the background, where its end could abort the process', () => {
  const { cwd } = bench({ dt: 1e-5, endTime: 0.2 });
  const words = ['--trace-opt', BINARY, 'simulate', 'p.json', '--shard', '1/2'];
  const { stdout } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  const modes = stdout.match(
    /(?<=compiling method .*JSFunction fillNormal .*TURBOFAN.*ConcurrencyMode::)\w+/g,
  );
  expect(new Set(modes)).toEqual(new Set(['kSynchronous']));
});
