import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listingText } from '#report/listing';
import { Listing } from '#spec/schemas/listing';
import { BINARY } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';
import { listing, verifyAndReport } from '#verify';

const silent = { onWarning() {}, onProgress() {}, onStatement() {} };
const verify = (names: string[], options: object = {}, out = scratchFolder()) =>
  verifyAndReport(names, { profile: 'quick', threads: 1, out, ...options }, silent);

test('the results do not depend on the number of threads', async () => {
  const names = ['prop-3.1/norm-kept', 'prop-3.1/pathwise-balance', 'slope-balance/step-balance'];
  const [one, two] = await Promise.all([1, 2].map((threads) => verify(names, { threads })));
  const values = ({ run }: typeof one) =>
    run.statements.flatMap(({ checks }) => checks.map(({ measurements }) => measurements));
  expect(values(two)).toEqual(values(one));
  expect(one.run.summary).toMatchObject({
    verdict: 'pass',
    complete: false,
    statements: [{ id: 'prop-3.1' }, { id: 'slope-balance' }],
  });
});

test('a failed hypothesis makes a statement not applicable, and is shown as failed', async () => {
  const [report] = (await verify(['prop-3.1'], { method: 'radau-iia2' })).run.statements;
  expect(report).toMatchObject({
    verdict: 'not-applicable',
    explanation: expect.stringMatching(/symplectic/),
  });
  expect(report.hypotheses.map(({ holds }) => holds)).toContain(false);
});

test("a problem's seed holds unless the flag overrides it, and the command repeats the run", async () => {
  const problem = 'fixtures/problems/trigonometric.json';
  const { run } = await verify(['prop-3.1/pathwise-balance'], { problem, seed: 5 });
  expect(run.statements[0].checks[0].command).toBe(
    `wavecheck verify prop-3.1/pathwise-balance --seed 5 --profile quick --problem ${problem}`,
  );
  expect(run.statements[0].checks[0].inputs.data).toMatch(/the problem's own/);
});

test.each([
  [['prop-31'], {}, /Did you mean "prop-3.1"/],
  [['galerkin'], { updateBaseline: true }, /none may be named/],
  [[], { solver: ' ' }, /needs the command/],
  [[], { baseline: 'missing.json' }, /missing\.json/],
  [[], { fault: 'none' }, /no fault "none"/],
])('bad input %j %j leaves the last report as it was', async (names, options, message) => {
  const out = scratchFolder();
  await verify(['prop-3.1/norm-kept'], {}, out);
  const contents = () => readdirSync(out).map((name) => readFileSync(join(out, name), 'utf8'));
  const before = contents();
  await expect(verify(names, options, out)).rejects.toThrow(message);
  expect(contents()).toEqual(before);
});

test('every statement has a check, and the list shows them all', async () => {
  const all = await listing();
  expect(violations(Listing, all)).toEqual([]);
  expect(all.statements.filter(({ checks }) => checks.every(({ blackBox }) => blackBox))).toEqual([]);
  expect(listingText(all)).toMatch(/thm-3\.1\/local-law +round-off +The local law/);
});

test("wavecheck's own checks run on the built-in solver, and are listed as not applicable for an outside one", async () => {
  const solver = `"${process.execPath}" "${BINARY}" serve`;
  const verdicts = async (options: object) =>
    (await verify(['input/defaults'], options)).run.summary.statements.map(({ id, verdict }) => [
      id,
      verdict,
    ]);
  expect(await verdicts({})).toEqual([['input', 'pass']]);
  expect(await verdicts({ solver })).toEqual([['input', 'not-applicable']]);
});
