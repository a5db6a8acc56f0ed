import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { PAPER } from '#paper';
import { coverageOf } from '#report/coverage';
import { matrixPage, indexPage, statementPage } from '#report/views/pages';
import { COVERAGE } from '#spec/coverage';
import { STATEMENTS } from '#spec/statements/index';
import { printable } from '#text/format';
import {
  failing,
  HOSTILE,
  hostileRun,
  illustrated,
  inapplicable,
  MATRIX,
  passing,
  sampleRun,
} from '#test/sample-run';

const parsed = (page: string) => parseHTML(page).document;
const textsOf = (root: ParentNode, selector: string) =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent!.replace(/\s+/g, ' ').trim());

const hostile = await hostileRun();
const index = parsed(
  indexPage(hostile, PAPER, {
    coverage: coverageOf(hostile, COVERAGE),
    faults: { matrix: MATRIX, origin: 'package' },
  }),
);

test('index.html needs no other file: every link ends inside it, at one place', () => {
  const ids = [...index.querySelectorAll('[id]')].map(({ id }) => `#${id}`);
  const addresses = [...index.querySelectorAll('[href], [src]')].map((node) => node.getAttribute('href')!);
  expect(addresses.filter((address) => !address.startsWith('data:') && !ids.includes(address))).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});

test('a user’s text stays text', () => {
  for (const document of [index, ...hostile.statements.map((report) => parsed(statementPage(report)))]) {
    expect(document.querySelectorAll('img, script, [onerror]')).toHaveLength(0);
    expect(document.body.textContent).toContain(printable(HOSTILE));
  }
});

test('the first screen names what failed, what gave no answer and what regressed', () => {
  expect(textsOf(index, '#overview .problem h2').map((text) => text.split(' ')[1])).toEqual([
    'failed',
    'gave',
    'regressed',
  ]);
  expect(textsOf(index, '.statements .verdict')).toEqual(['✗ fail', '? inconclusive', '– not applicable']);
});

test('a failure comes before the claim, and what does not apply is folded away', async () => {
  const run = await sampleRun([illustrated('galerkin/a'), inapplicable('galerkin/b'), failing('galerkin/c')]);
  const document = parsed(statementPage(run.statements[0]));
  expect(
    [...document.querySelectorAll('.problem, .claim, .check')].map((node) => node.id || node.className),
  ).toEqual(['galerkin/c/problem', 'claim', 'galerkin/c', 'galerkin/a']);
  expect(textsOf(document, '.problem pre')).toEqual(['modes: 3']);
  expect(textsOf(document, 'details:not([open]) summary')).toEqual(['1 check does not apply']);
});

test('a check shows its formula, measurement, control, plot, source and command', async () => {
  const [report] = (await sampleRun([illustrated('galerkin/a')])).statements;
  const check = parsed(statementPage(report)).querySelector('.check')!;
  expect(textsOf(check, 'math')).toEqual(['a=b.']);
  expect(textsOf(check, '.readings small')).toEqual([
    'at most 10⁻¹²',
    '1% of the limit',
    'at most 10⁻¹²',
    '5 × 10¹¹ times the limit',
  ]);
  expect(Number(check.querySelector('.gauge circle')!.getAttribute('cx'))).toBeLessThan(80);
  expect(parseInt(check.querySelector('.gauge .control')!.getAttribute('d')!.slice(1))).toBeGreaterThan(80);
  expect(check.querySelectorAll('figure svg')).toHaveLength(1);
  expect(textsOf(check, '.facts code')).toEqual([
    'verify/paper/statements/galerkin/a.ts',
    'wavecheck verify galerkin/a',
  ]);
});

test('a page is drawn from its JSON alone', () => {
  const [report] = hostile.statements;
  expect(statementPage(JSON.parse(JSON.stringify(report)))).toBe(statementPage(report));
});

test('the graph links every statement', async () => {
  const graph = parsed(indexPage(await sampleRun(STATEMENTS.map(({ id }) => passing(`${id}/a`))), PAPER));
  expect(
    textsOf(graph, '.graph a text')
      .map((label) => label.slice(2))
      .sort(),
  ).toEqual(STATEMENTS.map(({ id }) => id).sort());
  expect(textsOf(graph, '.graph a text')).toEqual(
    expect.arrayContaining(['✓ galerkin', '△ thm-3.1', '! thm-3.2']),
  );
});

test('coverage counts only equations whose checks passed in this run', async () => {
  const [id] = COVERAGE.flatMap(({ checks = [] }) => checks);
  const covered = COVERAGE.filter(({ checks = [] }) => checks.includes(id)).length;
  for (const [check, count] of [
    [passing(id), covered],
    [failing(id), 0],
    [inapplicable(id), 0],
  ] as const) {
    const run = await sampleRun([check]);
    const [lede] = textsOf(
      parsed(indexPage(run, PAPER, { coverage: coverageOf(run, COVERAGE) })),
      '#coverage .lede',
    );
    expect(lede).toMatch(new RegExp(`^${count} of the paper’s ${COVERAGE.length} `));
  }
});

test('the fault matrix has a cell for each check, and puts a missed fault first', () => {
  const document = parsed(matrixPage(MATRIX));
  const rows = [...document.querySelectorAll('.matrix tbody tr')];
  expect(textsOf(document, 'h1')).toEqual(['✗ 1 of 2 planted faults was not caught']);
  expect(rows.map((row) => [...row.querySelectorAll('i')].map((cell) => cell.className))).toEqual([
    ['', '', 'unanswered'],
    ['caught', '', 'caught'],
  ]);
});

test('a recorded matrix names the checks of the run that it lacks', () => {
  const ids = hostile.statements.flatMap(({ checks }) => checks.map(({ id }) => id));
  const noticeWith = (checks: string[]) => {
    const page = indexPage(hostile, PAPER, { faults: { matrix: { ...MATRIX, checks }, origin: 'package' } });
    return textsOf(parsed(page), '#faults .notice')[0];
  };
  expect(noticeWith(ids.slice(1))).toContain(`It lacks 1 check of this run: ${ids[0]}.`);
  expect(noticeWith(ids)).not.toContain('lacks');
});
