import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Summary } from '#spec/schemas/report';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';
import * as entry from '#entry';
import { RIGHT_SOLVERS, WRONG_SOLVERS } from './gate/grid/zoo.js';

const { assertPasses, verify } = entry;
const [right] = RIGHT_SOLVERS['sixth-order differences, Euler'];
const [wrong] = WRONG_SOLVERS['centred, ½uₓ² off by 0.1%'];
const quick = { profile: 'quick', statements: ['equation/limit'] } as const;
const saying = (changes: object) => ({ ...right, hello: { ...right.hello, ...changes } });

test('the entry exports what is promised and no more', () => {
  expect(Object.keys(entry).sort()).toEqual(['assertPasses', 'check', 'verify']);
});

test('without a solver it verifies the paper, and returns the summary', async () => {
  const summary = await verify({ statements: ['prop-3.1/norm-kept'], profile: 'quick', seed: 4, threads: 1 });
  expect(violations(Summary, summary)).toEqual([]);
  expect(summary).toMatchObject({ verdict: 'pass', provenance: { seed: 4 } });
});

test('a failure is a result of verify, and an error of assertPasses that says why and how to repeat it', async () => {
  expect((await verify({ ...quick, solver: wrong })).verdict).toBe('fail');
  const error = await assertPasses({ ...quick, solver: wrong }).catch((thrown) => thrown);
  expect(error.message).toMatch(
    /^The outside solver fails 1 check[^]*Likely cause: .*0\.5005 u_x\^2 in place/,
  );
  expect(error.message).toContain(
    'Repeat: verify({ statements: ["equation/limit"], seed: 1, profile: "quick", solver })',
  );
  expect(error.message).not.toMatch(/Report:|request-/);
});

test("a grid solver's report opens on its claims and plots, and keeps its name as text", async () => {
  const out = scratchFolder();
  await assertPasses({
    profile: 'quick',
    statements: ['orders/space'],
    solver: saying({ name: '<b>mine</b>' }),
    out,
  });
  const [overview] = readFileSync(join(out, 'index.html'), 'utf8').split('</article>');
  expect(overview).toMatch(/Claims and measurements[^]*order in space[^]*[56]\.\d\d ± 0\.\d\d[^]*<svg/);
  expect(overview).not.toContain('<b>mine');
  expect(readFileSync(join(out, 'summary.md'), 'utf8')).toMatch(/order in space +6 +[56]\.\d\d ±/);
  await verify({ ...quick, solver: wrong, out });
  expect(existsSync(join(out, 'orders.html'))).toBe(false);
  expect(readdirSync(out).filter((name) => name.startsWith('request-equation-limit'))).toHaveLength(1);
});

test('a baseline of a grid solver sees a claim that is dropped, and a scheme that has changed', async () => {
  const options = { profile: 'quick', baseline: join(scratchFolder(), 'baseline.json') } as const;
  const [forced] = RIGHT_SOLVERS['centred, Heun'];
  await assertPasses({ ...options, solver: forced, updateBaseline: true });
  const regressed = async (solver: any) =>
    (await verify({ ...options, statements: ['invariants'], solver })).baseline!.regressions.map(
      ({ where }) => where,
    );
  expect(await regressed(forced)).toEqual([]);
  expect(await regressed({ ...forced, hello: { ...forced.hello, keeps: [] } })).toContain('invariants/mean');
  expect(await regressed({ ...forced, advance: RIGHT_SOLVERS['centred, Euler'][0].advance })).toEqual([
    'pinned trajectory: a wave on the grid',
    'pinned trajectory: a forced wave on the grid',
  ]);
});

test.each([
  [
    () => {
      throw new Error('singular matrix');
    },
    /it threw "singular matrix" at .*entry\.test/,
  ],
  [({ values }: any) => values, /advance must return \{ values \}/],
  [({ values }: any) => ({ values: [...values, 0] }), /33 in values, not 32/],
  [({ values }: any) => ({ values: values.map(() => NaN) }), /NaN, infinity or null in values\[0\]/],
  [() => new Promise(() => {}), /did not reply within 0.05 s/],
])('an object that breaks down gives no answer: %#', async (advance, words) => {
  const options = { ...quick, solver: { hello: right.hello, advance }, solverTimeout: 0.05 };
  await expect(assertPasses(options as any)).rejects.toThrow(words);
  expect((await verify(options as any)).verdict).toBe('inconclusive');
});

test.each([
  [{ grid: true }, /grid must be an object/],
  [{ grid: { order: 'high' } }, /grid.order must be a number from 1 up, or "spectral"/],
  [{ forcing: true }, /"velocity", "momentum" or "brownian"/],
  [{ keeps: ['mass'] }, /keeps may hold "mean" and "energy"/],
])('a hello with %j is told what belongs there', async (changes, words) => {
  await expect(assertPasses({ ...quick, solver: saying(changes) })).rejects.toThrow(words);
});

test('a hello may have null for what it leaves out, and one for a list of one', async () => {
  const solver = saying({ forcing: null, keeps: 'mean', grid: { order: 6, points: 64, length: null } });
  await assertPasses({ statements: ['invariants/mean'], solver });
});

test.each([
  [{ statement: ['galerkin'] }, /"statement"/],
  [{ seed: -1 }, /seed/],
  [{ solver: { hello: {} } }, /the function advance/],
  [{ solver: right, method: 'gauss2' }, /method cannot be used with solver/],
  [{ solver: right, statements: ['galerkin'] }, /about the paper's scheme.*equation, orders/],
  [{ solver: saying({ grid: undefined }), statements: ['orders'] }, /this one does not/],
  [{ solver: right, statements: ['order'] }, /Did you mean "orders"/],
])('bad options are refused: %#', async (options, words) => {
  await expect(verify(options as any)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(words),
  });
});
