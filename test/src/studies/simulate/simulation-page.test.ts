import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { simulate } from '#studies/simulate/simulate';
import { simulationPage } from '#studies/simulate/simulation-page';
import { simulationPlots } from '#studies/simulate/simulation-plots';
import { scratchFolder } from '#test/folders';

const wave = { modes: 10, dt: 0.05, endTime: 3, initial: { sin: [0.4, 0.2, -0.1] } };
const method = { name: '<script>alert(1)</script>', a: [['1/2']], b: [1] };

test.each([
  ['many paths', { ...wave, method, noise: { amplitude: 0.5 }, paths: 4 }, true],
  ['one noisy path', { ...wave, noise: { amplitude: 0.5 }, splitting: 'strang' as const }, true],
  ['zero data', { ...wave, initial: {} }, false],
])('the page of %s is drawn from the JSON alone', async (_name, problem, isUnresolved) => {
  const result = await simulate(problem, { threads: 1 });
  const page = simulationPage(JSON.parse(JSON.stringify(result)));
  const { document } = parseHTML(page);
  expect(document.querySelectorAll('figure')).toHaveLength(6);
  expect(document.querySelectorAll('script')).toHaveLength(0);
  expect(document.body.textContent).not.toMatch(/NaN|undefined/);
  expect(page.includes('not resolved from t =')).toBe(isUnresolved);
});

test('the spectrum adds up to the energy', async () => {
  const plots = simulationPlots(await simulate(wave, { threads: 1 }));
  const [energy, spectrum] = ['Energy', 'Spectrum'].map((name) => plots.find(({ title }) => title === name)!);
  expect(energy.curves[0].y.at(-1)).toBeCloseTo(0.31 * Math.PI, 12);
  expect(spectrum.curves.at(-1)!.y.reduce((sum, part) => sum! + part!)).toBeCloseTo(0.31 * Math.PI, 12);
});

test.each(['galerkin', 'conservative'] as const)(
  'the %s page shows u over space and time',
  async (solution) => {
    const out = scratchFolder();
    // A wave this faint moves at the speed of linear theory, 1 + 2/(1 + k²).
    const faint = { origin: 1, modes: 4, dt: 0.01, endTime: 1, initial: { mean: 1, sin: [0, 0.01] } };
    await simulate(faint, {
      threads: 1,
      out,
      solution,
      tolerance: solution === 'galerkin' ? undefined : 1e-3,
    });
    const { document } = parseHTML(readFileSync(join(out, 'index.html'), 'utf8'));
    const address = document.querySelector('[download="space-and-time.csv"]')!.getAttribute('href')!;
    const [[, ...x], ...rows] = Buffer.from(address.split(',')[1], 'base64')
      .toString()
      .replace(/^"[^"]*"/, '')
      .trim()
      .split('\n')
      .map((line) => line.split(',').map(Number));
    expect([x.length, rows.length]).toEqual([256, 51]);
    const errors = rows.flatMap(([t, ...u]) =>
      x.map((at, j) => u[j] - 1 - 0.01 * Math.sin(2 * (at - 1 - 1.4 * t))),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(3e-4);
  },
);
