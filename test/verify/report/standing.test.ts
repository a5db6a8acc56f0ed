import { expect, test } from 'vitest';
import { assembleRun, type Run, statementReport, withManuscript } from '#harness';
import { PAPER } from '#paper';
import { conclusionOf } from '#report/conclusion';
import { closingText, statementLine } from '#report/terminal';
import { markdownSummary } from '#report/text/markdown';
import { indexPage, statementPage } from '#report/views/pages';
import { withFormulas } from '#report/typeset-formulas';
import { formulaListing } from '#any-paper/formula-listing';
import { ALL_FINDINGS } from '#spec/findings/index';
import { quick } from '#test/checks';
import {
  amendedRun,
  failing,
  inapplicable,
  passing,
  PROVENANCE,
  sampleRun,
  unanswered,
} from '#test/sample-run';

const { formulas } = await formulaListing(PAPER);
const allPassing = PAPER.statements.map(({ id }) => passing(`${id}/a`));
const whole = withFormulas(await sampleRun(allPassing), formulas);
const of = ({ summary }: Run, id: string) => summary.statements.find((one) => one.id === id)!;
const having = ({ summary }: Run, standing: string) =>
  summary.statements.filter((one) => one.standing === standing).map(({ id }) => id);

test('findings decide where a statement stands when every check passes', () => {
  expect(having(whole, 'after-correction')).toEqual(['lemma-1', 'prop-3.1', 'thm-3.1', 'fig-4.2']);
  expect(having(whole, 'in-doubt')).toEqual(['thm-2.1', 'lemma-2', 'thm-3.2']);
  expect(having(whole, 'as-printed')).toHaveLength(13);
  expect(of(whole, 'lemma-1').corrections).toEqual([expect.stringContaining('one direction')]);
});

test('every finding appears, with or without evidence, and those on the main theorems lead', () => {
  const numbers = whole.summary.findings.map(({ number }) => number);
  expect(numbers.slice(0, 3)).toEqual([12, 16, 3]);
  expect(numbers.toSorted((a, b) => a - b)).toEqual(ALL_FINDINGS.map((_, j) => j + 1));
  for (const { statements, corrects, doubts } of ALL_FINDINGS) {
    expect(PAPER.statements.map(({ id }) => id)).toEqual(expect.arrayContaining([...statements]));
    expect(statements).toEqual(expect.arrayContaining(Object.keys({ ...corrects, ...doubts })));
  }
});

test('the standing takes the place of the tick, and a page opens with it and its findings', () => {
  const report = whole.statements.find(({ id }) => id === 'thm-3.1')!;
  expect(statementLine(report)).toMatch(/^△ thm-3.1 +true after correction/);
  expect(markdownSummary(whole)).toContain('| △ true after correction | `thm-3.1` |');
  const [top] = statementPage(report).split('What is claimed');
  expect(top).toMatch(/true after correction[^]*under the integral[^]*no local law/);
});

test('a failure casts doubt on all that rests on it, and on nothing else', async () => {
  const run = await sampleRun([...allPassing, failing('prop-2.1/b')]);
  expect(of(run, 'prop-2.1')).toMatchObject({ standing: 'in-doubt', doubts: ['It fails 1 check.'] });
  expect(of(run, 'constraints').doubts).toEqual(['It rests on Proposition 2.1, which this run contradicts.']);
  expect(of(run, 'energy-law').standing).toBe('as-printed');
});

test('what a run cannot settle is neither vouched for nor laid to the paper', async () => {
  const statement = PAPER.statements.find(({ id }) => id === 'prop-2.2')!;
  const circumstances = { settings: quick, provenance: PROVENANCE };
  const partial = statementReport(statement, [await passing('prop-2.2/a')], ['prop-2.2/b'], circumstances);
  for (const run of [
    assembleRun([partial], false, 1),
    await sampleRun([unanswered('prop-2.2/a')]),
    await sampleRun([inapplicable('prop-2.2/a')]),
    await sampleRun([failing('prop-2.2/a')], { method: 'rk4' }),
  ])
    expect(of(run, 'prop-2.2')).toMatchObject({ standing: 'in-doubt', unsettled: true });
  expect(of(await sampleRun([passing('prop-2.2/a')]), 'prop-2.2')).toMatchObject({
    standing: 'as-printed',
    provisos: ['It rests on statements that this run did not settle.'],
  });
});

test.each([{ solver: 'x' }, { fault: 'x' }])(
  'a run with %o says nothing of the paper',
  async (provenance) => {
    const run = await sampleRun([passing('thm-3.1/a')], provenance);
    expect(of(run, 'thm-3.1').standing).toBeUndefined();
    expect(run.summary.findings).toEqual([]);
  },
);

test('a finding whose formula is amended says so everywhere, and no longer decides the standing', async () => {
  const run = withFormulas(await amendedRun(passing('lemma-1/a'), 'continuation', 'holds'), formulas);
  const notice = 'Its passage has changed (the formula continuation)';
  expect(run.summary.findings[0].changed).toContain(notice);
  expect(of(run, 'lemma-1')).toMatchObject({ standing: 'in-doubt', unsettled: true, corrections: [] });
  for (const text of [indexPage(run, PAPER), statementPage(run.statements[0]), markdownSummary(run)])
    expect(text).toContain(notice);
});

test("a manuscript's changes set the verdict, the headline and the standings", () => {
  const shortened = {
    line: 9,
    place: 'Section 4',
    formulas: [],
    status: 'not-judged',
    findings: ['past-breaking'],
  };
  const wrong = { line: 5, place: '(2.12)', formulas: ['slopeEquation'], status: 'refuted' };
  const revised = (...changes) => withManuscript(whole, { changes, references: [] }, PAPER);
  expect(
    [revised(), revised(shortened), revised(shortened, wrong)].map((run) => run.summary.verdict),
  ).toEqual(['pass', 'inconclusive', 'fail']);
  const run = revised(shortened, wrong);
  expect(conclusionOf(run).headline).toBe(
    'The manuscript has 2 changes to the mathematics (1 refuted and 1 not judged)',
  );
  expect(of(run, 'characteristics').doubts).toEqual(['The change to line 5 is refuted.']);
  expect(of(run, 'prop-2.3').standing).toBe('in-doubt');
  expect(run.summary.findings.filter(({ changed }) => changed).map(({ number }) => number)).toEqual([7]);
  for (const text of [closingText(run), indexPage(run, PAPER)])
    expect(text).toContain('Line 5, (2.12): refuted.');
});
