import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formulaListing } from '#any-paper/formula-listing';
import { judgeRevision, readRevision } from '#any-paper/revision';
import { runOnPaper } from '#any-paper/run-on-paper';
import { provenanceOf, runVerification, settingsOf, withManuscript } from '#harness';
import { readManuscript } from '#manuscript/manuscript';
import { recordOf } from '#manuscript/revision/record';
import { PAPER } from '#paper';
import { withFormulas } from '#report/typeset-formulas';
import { writeReport } from '#report/write';
import { createSolver } from '#solver';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { HEAT_PAPER } from './heat-paper/paper.js';

const ORIGINAL = 'test/verify/any-paper/heat-paper/paper.tex';
const edition = {
  equation: { fields: ['u'], equations: ['u_t = u_xx'] },
  notation: {},
  numbers: ['τ'],
  operators: [],
  passages: [{ lines: [1, 30], conventions: [[[/τ_[nk]/g, 'τ']]], ofTheEquation: ['u'] }],
  findings: { 'long-run': [[19, 19]] },
};
const record = recordOf(readManuscript(ORIGINAL), { ...HEAT_PAPER, manuscript: { edition } });
const settings = settingsOf({ profile: 'quick' });

type Edit = [string, string];

async function revised(...edits: Edit[]) {
  const folder = scratchFolder();
  const paper = { ...HEAT_PAPER, manuscript: { edition, record: join(folder, 'record.json') } };
  const edited = (text: string, [before, now]: Edit) => {
    expect(text).toContain(before);
    return text.replace(before, () => now);
  };
  writeFileSync(paper.manuscript.record, JSON.stringify(record));
  writeFileSync(join(folder, 'revised.tex'), edits.reduce(edited, readFileSync(ORIGINAL, 'utf8')));
  const runCheck = (id, amendments) =>
    runOnPaper(paper, createSolver(settings), { id, settings: { ...settings, amendments } });
  const { formulas } = await formulaListing(paper);
  const revision = await judgeRevision(
    readRevision(join(folder, 'revised.tex'), paper),
    { paper, formulas, runCheck },
    settings,
  );
  return { ...revision, ...revision.manuscript, paper, runCheck, folder };
}

const verdicts = async (...edits: Edit[]) =>
  (await revised(...edits)).changes.map(({ line, status }) => `${line} ${status}`);
const inserted = (sentence: string): Edit => ['We run', `${sentence} We run`];

test('the record ties what it can confirm, and keeps no TeX', () => {
  const ties = record.clauses.flatMap(({ line, ties }) =>
    ties.map(({ formula }) => `${line} ${formula ?? 'proved'}`),
  );
  expect(ties).toEqual([
    '6 proved',
    '9 productRule',
    '9 proved',
    '13 proved',
    '13 proved',
    '16 stepFactor',
    '18 productRule',
    '18 proved',
  ]);
  expect(JSON.stringify(record)).not.toMatch(/u_x|tau|frac/);
});

test.each<[string, Edit[]]>([
  ['nothing', []],
  ['typesetting', [['\\dx(u u_x)\n    - u_x^2', '\\partial_{x}\\bigl( u\\,u_x \\bigr) - u^{2}_x']]],
  ['prose with a known name', [inserted('Recall what $u$ is.')]],
  [
    'a move',
    [
      ['Once more, $\\dx(u u_x) - u_x^2 = u u_{xx}$.', ''],
      ['Every', '$\\dx(u u_x) - u_x^2 = u u_{xx}$. Every'],
    ],
  ],
])('%s is no change', async (_, edits) => {
  expect(await revised(...edits)).toMatchObject({ changes: [], references: [], amendments: {} });
});

test.each<[string, Edit[], string[]]>([
  ['a sign on the second line of a display', [['    - u_x^2', '    + u_x^2']], ['10 refuted']],
  ['the middle of a chain that no check reads', [['= 2 \\int', '= 3 \\int']], ['13 refuted']],
  ['a false inequality', [['+ \\tau_n^2', '+ \\frac12 \\tau_n^2']], ['16 refuted']],
  ['a weaker inequality', [['+ \\tau_n^2', '+ 2 \\tau_n^2']], ['16 holds']],
  ['another spelling of a derivative', [['    - u_x^2', '    - (\\dx u)^2']], ['10 holds']],
  ['an index that the reading drops', [['- \\tau_n', '- \\tau_k']], ['16 not-judged']],
  ['an unknown symbol', [['+ \\tau_n^2', '+ \\kappa']], ['16 not-judged']],
  ['a removal', [[', and its flux is $J := -u_x$', '']], ['6 not-judged']],
  [
    'two values that change places',
    [
      ['T = 7', 'J := -u_x'],
      ['is $J := -u_x', 'is $T = 7'],
    ],
    ['6 not-judged', '20 not-judged'],
  ],
  ['one name for another', [['temperature $u$', 'temperature $\\tau_n$']], ['6 not-judged']],
  [
    'a power that the data were not chosen for',
    [['+ \\tau_n^2', '+ \\tau_n^2 + (1 + \\tau_n)^3']],
    ['16 not-judged'],
  ],
  ['a true new formula', [inserted('Note that $\\int u_t dx = 0$.')], ['19 holds']],
  ['a false new formula', [inserted('Note that $\\int u u_t dx = 0$.')], ['19 refuted']],
  ['a new hypothesis', [inserted('Suppose that $\\int u dx = 0$.')], ['19 not-judged']],
  [
    'a formula and its restatement, one false',
    [
      ['    - u_x^2', '    - u_x u_x'],
      ['- u_x^2 =', '- 2 u_x^2 ='],
    ],
    ['10 holds', '18 refuted'],
  ],
  [
    'a formula and its restatement, both false',
    [
      ['    - u_x^2', '    - u_x^3'],
      ['- u_x^2 =', '- 2 u_x^2 ='],
    ],
    ['10 refuted', '18 refuted'],
  ],
  [
    'an edit beside an insertion',
    [
      ['Once more,', 'As $N = 9$,'],
      ['- u_x^2 =', '+ u_x^2 ='],
    ],
    ['18 refuted', '18 not-judged'],
  ],
])('%s', async (_, edits, expected) => {
  expect(await verdicts(...edits)).toEqual(expected);
});

test('a change names the findings about its passage', async () => {
  expect((await revised(['T = 5', 'T = 2'])).changes).toMatchObject([
    { line: 19, status: 'not-judged', findings: ['long-run'] },
  ]);
});

test('a typed number is stale once its equation has moved, unless it was mended', async () => {
  const numbered: Edit = ['$u_t = u_{xx}$', '\\begin{equation} u_t = u_{xx} \\end{equation}'];
  expect(await revised(numbered)).toMatchObject({
    changes: [],
    references: [{ line: 12, problem: expect.stringContaining('now (1.2)') }],
  });
  expect((await revised(numbered, ['(1.1)', '(1.2)'])).references).toEqual([]);
});

test('the annotated manuscript keeps TeX as text, and a later statement is in doubt', async () => {
  const { paper, manuscript, amendments, displays, runCheck, folder } = await revised([
    '    - u_x^2',
    '    + u_x^2 % <script>',
  ]);
  const examiner = {
    ids: paper.checks.ids(),
    async *examine(ids) {
      for (const id of ids) yield runCheck(id, amendments);
    },
  };
  const provenance = provenanceOf({ ...settings, amendments }, { command: 'test' });
  const checked = await runVerification(examiner, { ...paper, names: [], settings, provenance });
  const run = withManuscript(
    withFormulas(checked, (await formulaListing(paper, amendments)).formulas),
    manuscript,
    paper,
  );
  expect(run.statements[1]).toMatchObject({ verdict: 'pass', standing: 'in-doubt' });
  await writeReport(folder, { ...run, displays }, paper);
  const page = readFileSync(join(folder, 'manuscript.html'), 'utf8');
  expect(page).toMatch(
    /\(1\.1\), line 8[^]*dx\(u u_x\) \+ u_x\^2[^]*refuted[^]*index\.html#energy\/product-rule-proof[^]*proved from[^]*\(1\.2\)/,
  );
  expect(page).toContain('&lt;script&gt;');
  expect(page).not.toContain('<script>');
});

test('the shipped record names only formulas and findings that the paper has', () => {
  const { clauses } = JSON.parse(readFileSync(PAPER.manuscript.record, 'utf8'));
  const findings = PAPER.statements.flatMap((statement) => statement.findings ?? []).map(({ id }) => id);
  expect(Object.keys(PAPER.formulary.texts)).toEqual(
    expect.arrayContaining(clauses.flatMap(({ formulas }) => formulas)),
  );
  expect(findings).toEqual(expect.arrayContaining(clauses.flatMap((clause) => clause.findings)));
});

test('another paper gets one message', () => {
  const { status, stderr } = wavecheck(['verify', '--manuscript', ORIGINAL, '--out', scratchFolder()]);
  expect(status).toBe(2);
  expect(stderr.trim()).toMatch(/^error: .*paper\.tex is not a revision of "Wave Breaking[^\n]*$/);
});
