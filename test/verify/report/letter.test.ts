import { expect, test } from 'vitest';
import { type Run, withManuscript } from '#harness';
import { PAPER } from '#paper';
import { letterOf } from '#report/letter/letter';
import { letterMarkdown } from '#report/letter/markdown';
import { letterTex } from '#report/letter/tex';
import { pastBreaking } from '#spec/findings/major';
import { ALL_FINDINGS } from '#spec/findings/index';
import { amendedRun, failing, HOSTILE, passing, sampleRun } from '#test/sample-run';

const markdown = (run: Run) => letterMarkdown(letterOf(run, PAPER));
const allPassing = PAPER.statements.map(({ id }) => passing(`${id}/a`));
const whole = await sampleRun(allPassing, { profile: 'standard' });

test('it has its parts and a point for each finding, in none of our terms', () => {
  const text = markdown(whole);
  expect(text.match(/(?<=^## ).*/gm)).toEqual([
    'Summary',
    'Major points',
    'Minor points',
    'What was not checked',
    'Recommendation',
  ]);
  expect(text.match(/^\d+\. \*\*/gm)).toHaveLength(ALL_FINDINGS.length);
  expect(text).toContain('produced by software');
  expect(text).not.toMatch(
    /\b(checks?|controls?|findings?|verdict|standing|partial run|quick)\b|[«⟦]|(prop|thm|fig|lemma)-\d/i,
  );
});

test('its numbers are those of the run, and it says where the run has none', async () => {
  const evidence = { 'the time at which the profile breaks without noise': 1.2345e-7 };
  const run = await sampleRun([passing('fig-4.2/a', { findings: [{ finding: pastBreaking, evidence }] })]);
  expect(markdown(run)).toContain(String.raw`broke at $t = 1.23\times10^{-7}$`);
  expect(markdown(run)).toMatch(
    /not computed in this run[^]*partial run, which examined only Figure 4.2\. This was a quick run/,
  );
});

test('a refuted amendment leads, with its counterexample, and the comment on its passage is not repeated', async () => {
  const check = failing('lemma-1/a', { datum: 'a peakon', 'left side': 2, 'right side': '1.00000001' });
  const text = markdown(await amendedRun(check, 'continuation', 'refuted'));
  expect(text).toMatch(/^1\. .* is refuted\. A counterexample is a peakon \(left side 2, right side 1\)/m);
  expect(text).toContain('Its passage has changed');
  expect(text).not.toMatch(/Noise keeps adding energy|^2\. /m);
});

test("a failure is a major point, unless the method was the user's", async () => {
  const point = /^1\. \*\*Proposition 2\.2.*could not confirm/m;
  expect(markdown(await sampleRun([failing('prop-2.2/a')]))).toMatch(point);
  expect(markdown(await sampleRun([failing('prop-2.2/a')], { method: 'rk4' }))).not.toMatch(point);
});

test("users' text stays text", () => {
  const text = String.raw`\input{secret} % é 漢 ^^5c ${HOSTILE}`;
  const change = {
    line: 1,
    place: text,
    formulas: [],
    status: 'refuted',
    written: text,
    reason: text,
  } as const;
  const run = withManuscript(whole, { changes: [change], references: [{ line: 2, problem: text }] }, PAPER);
  const tex = letterTex(letterOf(run, PAPER));
  expect(tex).toMatch(/^[ -~\n]*$/);
  expect(tex).not.toMatch(/\\input|\^\^|\$x\$|[^\\]% é/);
  expect(tex).toContain(String.raw`\% \'{e} [U+6F22]`);
  expect(markdown(run)).not.toMatch(/<img|\]\(http:\/|[^\\]\$x\$/);
});
