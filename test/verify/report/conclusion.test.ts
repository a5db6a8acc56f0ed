import { expect, test } from 'vitest';
import { conclusionOf } from '#report/conclusion';
import { failing, illustrated, inapplicable, passing, sampleRun, unanswered } from '#test/sample-run';

const [pass, fail] = [passing('galerkin/a'), failing('prop-3.1/b')];
const [silent, idle] = [unanswered('thm-3.1/c'), inapplicable('thm-3.2/d')];
const problem = { file: 'wave.json', digest: '1' };

test.each([
  [
    [illustrated('galerkin/e'), passing('lemma-1/f')],
    {},
    true,
    "Every check passes, and the paper's text has 1 gap",
  ],
  [[pass], {}, true, 'Every check passes'],
  [[pass], {}, false, 'The statement galerkin holds in every check that was run'],
  [[pass, idle], {}, true, "Every check that applies passes, and the paper's text has 3 gaps"],
  [[pass, fail, silent], {}, true, 'The statement prop-3.1 fails'],
  [[pass, silent], {}, true, 'No answer: 1 check is inconclusive'],
  [[idle], {}, true, 'No statement applies, so none was verified'],
  [[idle], { solver: 'x' }, true, 'No statement applies, so none was verified'],
  [[pass, idle], { solver: 'x' }, true, 'The outside solver passes every check that applies'],
  [[pass, fail], { solver: 'x' }, true, 'The outside solver fails 1 check'],
  [[pass, fail], { fault: 'x' }, true, 'The planted fault is caught by 1 check'],
  [[pass], { fault: 'x' }, false, 'The planted fault passes every check that was run'],
  [[fail], { method: 'rk4' }, true, 'With the method rk4, the statement prop-3.1 fails'],
  [[pass], { problem }, true, 'With the problem wave.json, every check holds'],
  [
    [fail],
    { command: 'wavecheck verify --method mine.json' },
    true,
    'With the method midpoint, the statement prop-3.1 fails',
  ],
  [[pass], { command: 'wavecheck verify --method midpoint' }, true, 'Every check passes'],
])('headline %#', async (checks, provenance, complete, headline) => {
  expect(conclusionOf(await sampleRun(checks, provenance, complete)).headline).toBe(headline);
});

test.each([{ solver: 'x' }, { fault: 'x' }, { method: 'rk4' }, { problem }])(
  'a failure with %o is not laid to the paper',
  async (provenance) => {
    expect(conclusionOf(await sampleRun([fail], provenance)).sentences.join(' ')).toMatch(
      /not (on )?the paper/,
    );
  },
);

test('it counts every verdict, and says when a run was partial', async () => {
  const { sentences } = conclusionOf(await sampleRun([pass, fail, silent, idle], {}, false));
  expect(sentences[0]).toBe('Of 4 checks, 1 passed, 1 failed, 1 gave no answer and 1 did not apply.');
  expect(sentences[1]).toBe('Of 4 statements, 1 is true as printed, 2 are in doubt and 1 is not settled.');
  expect(sentences[2]).toContain('partial run');
});

test('a regression fails a run whose checks all pass', async () => {
  const run = await sampleRun([pass]);
  run.summary.baseline = { file: 'baseline.json', regressions: [] };
  expect(conclusionOf(run).verdict).toBe('pass');
  run.summary.baseline.regressions.push({ where: 'galerkin/a', change: 'grew' });
  expect(conclusionOf(run)).toMatchObject({
    verdict: 'fail',
    headline: '1 result regressed against the baseline',
  });
});
