import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Breaking } from '#spec/schemas/breaking';
import { breakingPage } from '#studies/breaking/breaking-page';
import { ensemblePlots } from '#studies/breaking/ensemble-plots';
import { pathPlots } from '#studies/breaking/path-plots';
import { findBreaking } from '#studies/breaking/find-breaking';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';

const alone = { threads: 1 };
const PULSE = 'fixtures/problems/pulse.json';

test('given a folder, the library writes the page, with T₀', async () => {
  const out = scratchFolder();
  const result = await findBreaking(PULSE, { ...alone, out });
  // By hand for u = sech(6x)/2 less its mean 1/24: y₀ = −3/2, and |u|² = 1/12 + 1 − 2π/24².
  const L = 2 * Math.PI;
  const c = Math.sqrt((1 / Math.tanh(L / 2) - 2 / L) * (13 / 12 - L / 576));
  const T0 = Math.log((1.5 + c) / (1.5 - c)) / c;
  expect(result.theorem).toEqual({ applies: true, time: expect.closeTo(T0, 6) });
  const page = readFileSync(join(out, 'index.html'), 'utf8');
  expect(page).toBe(breakingPage(JSON.parse(readFileSync(join(out, 'breaking.json'), 'utf8'))));
  for (const text of ['t = 1.28606594 ±', 'Characteristics', 'Profiles', 'Least slope', 'T₀ = 1.516'])
    expect(page).toContain(text);
});

test('the picture ends where the wave breaks, and the slope falls as −2/(T − t)', async () => {
  const result = await findBreaking(
    { origin: -3, length: 6, endTime: 3, initial: { expression: 'max(0, 1 - abs(x - 2))' } },
    alone,
  );
  expect(violations(Breaking, result)).toEqual([]);
  const { time, position } = result.paths[0] as any;
  const [lines, profiles, slope] = pathPlots(result, result.portrait!);
  const breaking = lines.curves.findLast(
    ({ label, y }) => label === 'the one that breaks' && y.at(-1) === time,
  );
  expect(breaking?.x.at(-1)).toBeCloseTo(position, 3);
  for (const { x } of [...lines.curves, ...profiles.curves])
    expect(Math.max(...x.map((at) => Math.abs(at!)))).toBeLessThanOrEqual(3);
  const { x, y } = slope.curves[0] as any;
  expect([y[0], y.at(-1) * (time - x.at(-1))]).toEqual([-1, expect.closeTo(-2, 1)]);
  expect(breakingPage(result)).toContain('does not apply: the data is not smooth');
});

test('the probability by t rises to the estimate, inside its band, and the histogram counts every break', async () => {
  const problem = {
    initial: { sin: [0.4, 0.2, -0.1] },
    endTime: 2.3,
    dt: 0.1,
    noise: { amplitude: 0.5, modes: 3 },
    paths: 10,
  };
  const result = await findBreaking(problem, alone);
  const [{ curves }, histogram] = ensemblePlots(result);
  const { estimate, lower, upper } = result.probability;
  const { x, y, low, high } = curves[0];
  expect([x, y, low, high].map((values) => values?.at(-1))).toEqual([2.3, estimate, lower, upper]);
  expect(y).toEqual([...y].sort((p, q) => p! - q!));
  expect(histogram.curves[0].y.reduce((sum, count) => sum! + count!)).toBe(10 * estimate);
  expect(breakingPage(result)).toContain(`${10 * estimate} of 10 paths`);
});

test('a wave that needs no run shows its initial data, and an expression stays text', async () => {
  const result = await findBreaking(
    { endTime: 9, initial: { expression: 'x<pi ? 2 + cos(x)/2 : 2 + cos(x)/2' } },
    alone,
  );
  const page = breakingPage(result);
  for (const text of ['Nothing had to be run', 'x&lt;pi', 'the mean of the data is not zero'])
    expect(page).toContain(text);
});
