import { DOMParser } from 'linkedom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { range } from '#arrays';
import { closingText, faultMatrixText, statementLine } from '#report/terminal';
import { junitXml } from '#report/text/junit';
import { markdownSummary } from '#report/text/markdown';
import { failing, hostileRun, MATRIX, passing, sampleRun, unanswered } from '#test/sample-run';

const hostile = await hostileRun();
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\u202e]/u;

function onTerminal(isTTY: boolean, NO_COLOR = '') {
  const before = [process.stdout.isTTY, process.stderr.isTTY];
  process.stdout.isTTY = process.stderr.isTTY = isTTY;
  vi.stubEnv('NO_COLOR', NO_COLOR).stubEnv('TERM', 'xterm');
  onTestFinished(() => {
    [process.stdout.isTTY, process.stderr.isTTY] = before;
    vi.unstubAllEnvs();
  });
}

test.each([
  [true, '', true],
  [true, '1', false],
  [false, '', false],
])('on a terminal: %s, with NO_COLOR="%s", colour: %s', (isTTY, noColour, coloured) => {
  onTerminal(isTTY, noColour);
  expect(statementLine(hostile.statements[0]).includes('\x1b[31m')).toBe(coloured);
});

test('a statement takes one line, and no escape sequence of a user reaches the terminal', () => {
  onTerminal(false);
  const lines = hostile.statements.map(statementLine);
  expect(lines.map((line) => line.split(/ +/).slice(1, 3).join(' '))).toEqual([
    'galerkin fail',
    'prop-3.1 inconclusive',
    'thm-3.1 not-applicable',
  ]);
  expect(lines.join('')).not.toContain('\n');
  expect(lines.join('') + closingText(hostile, 'out/index.html')).not.toMatch(UNPRINTABLE);
});

test('a failure is explained in full, and the path comes last', async () => {
  onTerminal(false);
  const text = closingText(await sampleRun([passing('galerkin/a'), failing('galerkin/b')]), 'out/index.html');
  expect(text).toContain(`✗ galerkin/b: Title of galerkin/b
    residual is 0.25, but must be at most 1e-12.
      Bound: round-off
      Likely cause: The products are aliased.
    Counterexample: modes: 3
    Repeat: wavecheck verify galerkin/b`);
  expect(text.split('\n').at(-1)).toBe('Report: out/index.html');
});

test('one breakdown gets one message', async () => {
  const text = closingText(
    await sampleRun([unanswered('galerkin/a'), unanswered('prop-3.1/b')]),
    'index.html',
  );
  expect(text.match(/The solver hung/g)).toHaveLength(1);
  expect(text).toContain('prop-3.1/b');
});

test('regressions appear in every text', async () => {
  const run = await sampleRun([passing('galerkin/a')]);
  run.summary.baseline = {
    file: 'old.json',
    regressions: [{ where: 'galerkin/a', change: 'grew 1000 times' }],
  };
  for (const text of [closingText(run, ''), markdownSummary(run), junitXml(run)])
    expect(text).toContain('galerkin/a: grew 1000 times');
});

test('the fault matrix names who caught what, and no answer is no catch', () => {
  onTerminal(false);
  expect(faultMatrixText(MATRIX)).toBe(`✓ aliased: caught by 2 checks. Products on too few points.
    galerkin  drift
    prop-3.1  balance
✗ subtle: NOT CAUGHT. A loose stage solve.
    (no answer from 1 check)

✗ 1 of 2 planted faults was not caught.`);
});

test('JUnit counts each verdict, and holds a user’s text as text', () => {
  const text = junitXml(hostile);
  const root = new DOMParser().parseFromString(text, 'text/xml').querySelector('testsuites')!;
  expect(['tests', 'failures', 'errors', 'skipped'].map((name) => root.getAttribute(name))).toEqual([
    '5',
    '2',
    '1',
    '1',
  ]);
  expect(
    ['testcase', 'failure', 'error', 'skipped', 'img'].map((name) => root.querySelectorAll(name).length),
  ).toEqual([5, 2, 1, 1, 0]);
  expect(text).not.toMatch(UNPRINTABLE);
  expect(text).not.toContain(']]>');
});

test('in Markdown, a user’s text is fenced or escaped', () => {
  const text = markdownSummary(hostile);
  const outsideFences = text.replace(/^(`{4,})text\n[^]*?\n\1$/gm, '');
  expect(outsideFences).toContain('onerror');
  expect(outsideFences).not.toMatch(/<img|```|\[a\]|\$x\$|@d|http:\/\/|^# /m);
  expect(text).not.toMatch(UNPRINTABLE);
});

test('the Markdown of a run with many long failures fits in a comment', async () => {
  const run = await sampleRun(
    range(100).map((j) => failing(`galerkin/c${j}`, 'x'.repeat(9000), 'y'.repeat(9000))),
  );
  expect(markdownSummary(run).length).toBeLessThan(65536);
  expect(markdownSummary(run)).toContain('88 more');
});
