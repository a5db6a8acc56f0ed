import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const verify = (args: string[], out = scratchFolder()) =>
  wavecheck(['verify', '--profile', 'quick', '--threads', '1', '--out', out, ...args]);

test('--json prints the summary and nothing else, beside the files of the report', () => {
  const out = scratchFolder();
  const { status, stdout } = verify(['prop-3.1/norm-kept', '--json'], out);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')));
  expect(readdirSync(out)).toEqual(
    expect.arrayContaining(['index.html', 'junit.xml', 'prop-3.1.html', 'prop-3.1.json']),
  );
});

test('a failed check gives exit code 1 and is explained', () => {
  const { status, stdout } = verify(['galerkin/energy-identity', '--fault', 'aliasing']);
  expect(status).toBe(1);
  expect(stdout).toContain(
    'wavecheck verify galerkin/energy-identity --seed 1 --profile quick --fault aliasing',
  );
});

test('a solver that breaks down gives exit code 3', () => {
  expect(verify(['nonlocal-form', '--solver', 'exit 5']).status).toBe(3);
});

test.each([
  [['verify', '--sede', '1'], /Did you mean --seed/],
  [['verfy'], /Did you mean verify/],
  [['verify', '--seed', '1.5'], /whole number/],
  [['verify', '--threads', '0'], /whole number from 1/],
  [['verify', '--solver', 'cat', '--method', 'rk4'], /cannot be used with/],
  [['verify', '--method', 'gaus2'], /gauss2/],
  [['faults', 'zero-drfit'], /Did you mean "zero-drift"/],
])('%j is bad usage: exit code 2 and one message', (args, message) => {
  const { status, stdout, stderr } = wavecheck(args, { cwd: scratchFolder() });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('faults exits with 1 if a fault is not caught', () => {
  const faults = (check: string) =>
    wavecheck(['faults', 'double-drift', '--threads', '1', '--out', scratchFolder(), '--check', check])
      .status;
  expect([faults('galerkin/direct-convolution'), faults('galerkin/energy-identity')]).toEqual([0, 1]);
});
