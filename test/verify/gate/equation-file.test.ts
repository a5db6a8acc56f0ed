import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Equation } from '#claims/equation';
import { readClaimsFile } from '#claims/file';
import { referenceFor } from '#gate/equation/reference';
import { equationOf } from '#gate/equation/stated';
import { fromSeries, valueAt } from '#spectral';
import { verifyAndReport } from '#verify';
import { heun, member, rk4 } from './equations/methods.js';
import { bbm, burgers } from './equations/models.js';

const folder = mkdtempSync(join(tmpdir(), 'wavecheck-equation-file-'));
afterAll(() => rmSync(folder, { recursive: true }));

const read = (file: object) => equationOf(new Equation(readClaimsFile(file)));

async function verified(file: object, solver: any, names: string[], options = {}) {
  const equation = join(folder, 'equation.json');
  writeFileSync(equation, JSON.stringify(file));
  const all = { solver, equation, profile: 'quick', ...options } as const;
  const { run } = await verifyAndReport(names, all, { onWarning() {} });
  return { ...run.summary, checks: run.statements.flatMap(({ checks }) => checks) };
}

test("the reference for Burgers' equation is Cole and Hopf's, within its stated error", () => {
  const equation = read({
    fields: ['u'],
    parameters: { ν: 'positive' },
    equations: ['u_t + u u_x = ν u_xx'],
  });
  // u = −2ν φₓ/φ with φ = 1 + a exp(−νt) cos x. At t = 0 that is a geometric series in r.
  const [ν, r, time] = [0.7, 0.1, 0.5];
  const sin = Array.from({ length: 18 }, (_, k) => -4 * ν * (-r) ** (k + 1));
  const given = { parameters: { ν }, functions: {} };
  const { solution, error } = referenceFor(equation, {
    initial: [fromSeries(2 * Math.PI, { sin })],
    given,
    time,
  });
  const a = ((2 * r) / (1 + r * r)) * Math.exp(-ν * time);
  for (const x of [0.4, 2, 5])
    expect(
      Math.abs(valueAt(solution[0], x) - (2 * ν * a * Math.sin(x)) / (1 + a * Math.cos(x))),
    ).toBeLessThan(error);
  expect(error).toBeLessThan(1e-9);
});

test("along a smooth path, Itô's geometric noise gives exp(W − t/2)", () => {
  const equation = read({ fields: ['u'], noise: { W: 'ito' }, equations: ['u_t = u W_t'] });
  const { solution } = referenceFor(equation, {
    initial: [fromSeries(3, { mean: 2 })],
    given: { parameters: {}, functions: {} },
    time: 0.4,
    brownian: { increments: () => [], rates: () => [1.5] },
  });
  expect(valueAt(solution[0], 1)).toBeCloseTo(2 * Math.exp(0.6 - 0.2), 9);
});

test('terms are found inside derivatives and definitions', () => {
  const { terms } = read({ fields: ['u'], define: ['f = u^2 + 3 u'], equations: ['u_t + dx(f + u_xx) = 0'] });
  expect(terms.map(({ name }) => name)).toEqual(['u_t', 'f', 'u_xx', 'u^2', '3 u']);
});

test.each([
  ['u_t + u u_x + u_xxx = 0', 'the mean of u', '∫ u² dx'],
  ['u_t + u u_x - 2 u_xxt = 0', 'the mean of u', '∫ u² + 2 uₓ² dx'],
  ['u_t = u_xx - u', undefined, undefined],
])('%s keeps %s and %s', (text, ...kept) => {
  const equation = read({ fields: ['u'], equations: [text] });
  const initial = [fromSeries(5, { mean: 1, cos: [0.3, 0.1], sin: [0.1, 0.2, 0.05] })];
  const start = { initial, given: { parameters: {}, functions: {} } };
  expect((['mean', 'energy'] as const).map((name) => equation.invariant(name, start)?.text)).toEqual(kept);
});

const { solver } = member(bbm(), 2, heun, 2);

test('an ill-posed equation gets no verdict', async () => {
  const { verdict, checks } = await verified({ fields: ['u'], equations: ['u_t + u_xx = 0'] }, solver, [
    'equation/limit',
  ]);
  expect([verdict, checks[0].explanation]).toEqual(['inconclusive', expect.stringMatching(/ill-posed/)]);
});

test.each([
  [['u_tt = u_xx'], /second order in time/],
  [['u_t = E(u) u_x'], /one path alone/],
  [[], /no equation/],
])('%j is refused', async (equations, words) => {
  await expect(verified({ fields: ['u'], equations }, solver, [])).rejects.toThrow(words);
});

test('a request spells names as the file does, and a term that does nothing leaves no doubt', async () => {
  const { solver: viscous } = member(burgers(), Infinity, rk4, 4);
  const tried = new Set<number>();
  const advance = (request: any) => {
    tried.add(request.parameters.nu);
    return viscous.advance({ ...request, parameters: { ν: request.parameters.nu } });
  };
  const file = {
    fields: ['u'],
    parameters: { nu: 'positive', c: 0 },
    equations: ['u_t + u u_x + c u_x = nu u_xx'],
  };
  expect((await verified(file, { ...viscous, advance }, ['equation/limit'])).verdict).toBe('pass');
  expect([tried.size, tried.has(1)]).toEqual([3, false]);
});

test(
  'the report shows the equation, and a baseline is of that equation alone',
  { timeout: 120_000 },
  async () => {
    const [baseline, out] = [join(folder, 'baseline.json'), join(folder, 'report')];
    const { file } = bbm();
    expect((await verified(file, solver, [], { baseline, updateBaseline: true, out })).verdict).toBe('pass');
    expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('The equation, as it was read');
    for (const name of readdirSync(out).filter((one) => /\.(html|md|json|xml)$/.test(one)))
      expect(readFileSync(join(out, name), 'utf8'), name).not.toMatch(/Camassa|the paper/i);

    const again = await verified({ ...file, title: 'BBM' }, solver, ['equation/steps'], { baseline });
    expect(again.baseline?.regressions).toEqual([]);
    await expect(verified(burgers().file, solver, [], { baseline })).rejects.toThrow(/another equation/);
  },
);
