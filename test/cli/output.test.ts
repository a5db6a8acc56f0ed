import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { BINARY } from '#test/cli';
import { saved } from '#test/input';

const MESSAGE = /^error: Cannot write to standard output: the disk or your quota is full \(\w+\)\.$/;

/** Runs a shell line in which "$@" is wavecheck, beside a small p.json. */
function shell(line: string) {
  const cwd = dirname(saved({ 'p.json': '{"modes": 8, "endTime": 0.01, "initial": {"sin": [0.1]}}' }));
  const { status, stderr } = spawnSync('sh', ['-c', line, 'sh', process.execPath, BINARY], {
    cwd,
    encoding: 'utf8',
  });
  return {
    status,
    lines: stderr.split('\n').filter((text) => text && !text.startsWith('The results are in')),
  };
}

test.skipIf(!existsSync('/dev/full')).each(['simulate p.json --json', 'simulate p.json', '--help'])(
  '%s onto a full disk gives one message and exit code 3',
  (command) => {
    expect(shell(`"$@" ${command} > /dev/full`)).toEqual({
      status: 3,
      lines: [expect.stringMatching(MESSAGE)],
    });
  },
);

test('output that fits only in part is not taken for written', () => {
  expect(shell('ulimit -f 1; "$@" --help > out')).toEqual({
    status: 3,
    lines: [expect.stringMatching(MESSAGE)],
  });
});
