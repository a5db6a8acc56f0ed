import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { Conversation } from '#gate/protocol/conversation';
import { SolverProcess } from '#gate/protocol/solver-process';
import { noiselessRequest } from '#gate/scheme/request';
import { fromSeries, toSeries } from '#spectral';
import { scratchFolder } from '#test/folders';
import { shellWord } from '#text/shell';

const request = noiselessRequest(fromSeries(5, { cos: [1, 2], sin: [3, 4] }), 0.1);
const mock = (...args: string[]) =>
  [process.execPath, resolve('test/verify/gate/mock-solver.js'), ...args].map(shellWord).join(' ');

/** A process that has greeted us, so that a short wait for the next reply does not include its start. */
async function greeted(command: string, timeoutSeconds?: number) {
  const solver = new SolverProcess(command);
  onTestFinished(async () => void (await solver.close()));
  await new Conversation(solver).hello();
  return new Conversation(solver, timeoutSeconds);
}

function isRunning(pid: number) {
  if (!existsSync('/proc')) return execFileSync('sh', ['-c', `ps -o stat= -p ${pid} || true`]).length > 0;
  // An orphan stays in the table as a zombie until init collects it.
  return existsSync(`/proc/${pid}`) && !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
}

async function expectEnded(pidFile: string) {
  const pids: number[] = JSON.parse(readFileSync(pidFile, 'utf8'));
  expect(pids).toHaveLength(3);
  await expect.poll(() => pids.filter(isRunning), { timeout: 20_000 }).toEqual([]);
}

test.each(['untidy', 'piecemeal'])('reads %s output', async (manner) => {
  const conversation = await greeted(mock(manner));
  const replies = [await conversation.advance(request), await conversation.advance(request)];
  expect(replies.map(toSeries)).toEqual([request.state, request.state]);
});

test('a crash is told with its exit code and the end of its stderr, made harmless', async () => {
  const failure = await (await greeted(mock('crash'))).advance(request).catch((error) => error);
  expect(failure.message).toMatch(
    /N = 2.*exited with code 7 without replying.*\n(line \d+\n){11}\\u001b\[31mlast words$/,
  );
  expect(failure.request).toEqual(request);
});

test.each([
  ['segfault', undefined, /ended by SIGKILL|code 137/],
  ['flood', undefined, /more than 4 million characters/],
  ['hang', 0.2, /did not reply within 0.2 s.*flush/],
  ['blanks', 0.2, /did not reply within 0.2 s/],
])('a solver that does this is given up: %s', async (manner, seconds, message) => {
  await expect((await greeted(mock(manner), seconds)).advance(request)).rejects.toThrow(message);
});

test.each([
  ['no-such-solver-here', undefined, /code 127[^]*not found/],
  ['exec >&-; sleep 300', undefined, /closed its stdout/],
  ['printf unfinished', undefined, /not a JSON object.*unfinished/],
  ['sleep 300 & exit 4', undefined, /code 4/],
  ['sleep 300', 0.2, /did not reply/],
])('the command "%s" gets a clear message', async (command, seconds, message) => {
  await expect(new Conversation(new SolverProcess(command), seconds).hello()).rejects.toThrow(message);
});

test('a request that fills the pipe of a solver that never reads does not block', async () => {
  const large = noiselessRequest(fromSeries(5, request.state), 0.1, 50_000);
  await expect(new Conversation(new SolverProcess('sleep 300'), 0.2).advance(large)).rejects.toThrow(
    'did not reply',
  );
});

test('closing ends a solver that ignores the end of its stdin, and its children in other sessions', async () => {
  const pidFile = join(scratchFolder(), 'pids');
  const listeners = process.listenerCount('SIGINT');
  await (await greeted(mock('echo', pidFile))).close();
  await expectEnded(pidFile);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
});

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s ends the solver and its children, and then us',
  async (signal) => {
    const pidFile = join(scratchFolder(), 'pids');
    const script = `
    const { SolverProcess } = await import(process.argv[1]);
    console.log(await new SolverProcess(process.argv[2]).exchange('{"id": 1, "op": "hello"}', 100));`;
    const module = pathToFileURL('dist/verify/gate/protocol/solver-process.js').href;
    const harness = spawn(process.execPath, [
      '--input-type=module',
      '-e',
      script,
      module,
      mock('hang', pidFile),
    ]);
    await once(harness.stdout, 'data');
    harness.kill(signal);
    expect(await once(harness, 'exit')).toEqual([null, signal]);
    await expectEnded(pidFile);
  },
);
