import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { PAPER } from '#paper';
import { conclusionOf } from '#report/conclusion';
import { statementLine } from '#report/terminal';
import { markdownSummary } from '#report/text/markdown';
import { indexPage } from '#report/views/pages';
import { failing, passing, sampleRun } from '#test/sample-run';

const ofPaper = [passing('galerkin/a'), passing('galerkin/b'), passing('prop-3.1/c')];
const run = await sampleRun([...ofPaper, passing('input/d'), passing('commands/e')]);
const COUNT = 'All 3 checks of the paper and 2 of wavecheck itself passed.';

test('the page has a table for each, and the evidence for the paper counts only its own checks', () => {
  const overview = parseHTML(indexPage(run, PAPER)).document.querySelector('#overview')!;
  const linksIn = (table: Element) => [...table.querySelectorAll('a')].map((a) => a.getAttribute('href'));
  expect([...overview.querySelectorAll('table.statements')].map(linksIn)).toEqual([
    ['#galerkin', '#prop-3.1'],
    ['#input', '#commands'],
  ]);
  expect(overview.querySelector('.lede')!.textContent).toContain(COUNT);
  expect(overview.querySelector('.kinds b')!.textContent).toBe('3');
});

test('summary.md and the terminal put one heading between the two', () => {
  const lines = run.statements.map((report, j) => statementLine(report, run.statements[j - 1]));
  for (const text of [markdownSummary(run), lines.join('\n')]) {
    expect(text.split('Checks of wavecheck itself')).toEqual([
      expect.stringMatching(/galerkin[^]*prop-3\.1/),
      expect.stringMatching(/input[^]*commands/),
    ]);
  }
  expect(markdownSummary(run)).toContain(COUNT);
});

test('a failure of wavecheck is never counted as a failure of the paper', async () => {
  const alone = conclusionOf(await sampleRun([...ofPaper, failing('input/d')]));
  expect(alone.headline).toBe('wavecheck fails 1 of its checks of itself');
  expect(alone.sentences[0]).toBe(
    'All 3 checks of the paper passed. The one check of wavecheck itself failed.',
  );
  expect(conclusionOf(await sampleRun([failing('galerkin/a'), failing('input/d')])).headline).toBe(
    'The statement galerkin fails, and wavecheck fails 1 of its checks of itself',
  );
});
