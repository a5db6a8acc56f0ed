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
  expect(document.querySelectorAll('figure')).toHaveLength(5);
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

test('the library writes the page when it is given a folder', async () => {
  const out = scratchFolder();
  const result = await simulate(wave, { threads: 1, out });
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe(simulationPage(result));
});
