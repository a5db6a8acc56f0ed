import { expect, test } from 'vitest';
import { closingText } from '#report/terminal';
import { scratchFolder } from '#test/folders';
import { verifyAndReport } from '#verify';

const silent = { onWarning() {}, onProgress() {}, onStatement() {} };
const verify = (names: string[], options: object) =>
  verifyAndReport(names, { profile: 'quick', threads: 1, out: scratchFolder(), ...options }, silent);

test("the failure that rests on least comes first, whatever the paper's order", async () => {
  const names = ['characteristics/two-solvers', 'galerkin/direct-convolution', 'runge-kutta/stage-equations'];
  const text = closingText((await verify(names, { fault: 'double-drift' })).run, '');
  expect(text.match(/^✗ \S+\/\S+(?=:)/gm)).toEqual([1, 2, 0].map((j) => `✗ ${names[j]}`));
  expect(text).toContain('Start with galerkin/direct-convolution');
});

test('a Repeat command keeps the baseline and the timeout', async () => {
  const baseline = 'test/stored/version-1/gate-baseline.json';
  const { run } = await verify(['galerkin'], { solver: 'exit 1', solverTimeout: 7, baseline });
  const repeats = closingText(run, '').match(/Repeat: .*/g)!;
  expect(repeats).toHaveLength(2);
  for (const command of repeats) expect(command).toMatch(`--solver-timeout 7 --baseline ${baseline}`);
});
