import { expect, test } from 'vitest';
import { noiseOperator } from '#galerkin';
import { runQuick } from '#test/checks';

test('the scheme is as far from both solutions as independent NumPy solvers find it', async () => {
  const { findings } = await runQuick('fig-4.2/galerkin-limit');
  const distances = findings[0].evidence.map(({ value }) => Number(value.toFixed(2)));
  expect(distances).toEqual([0.33, 0.34, 0.13, 0.14]);
});

test('the energy law past breaking fails with noise that is too strong', async () => {
  const loud: typeof noiseOperator = (space, sigma) =>
    noiseOperator(
      space,
      sigma.map((σ) => 1.2 * σ),
    );
  expect((await runQuick('energy-law/past-breaking', {}, { noiseOperator: loud })).verdict).toBe('fail');
});

test('it fails without the concentrated energy', async () => {
  const amendments = { meanEnergyPastBreaking: 'E(normH1(u)^2) = normH1(u_0)^2 + C_Φ t' };
  expect((await runQuick('energy-law/past-breaking', { amendments })).verdict).toBe('fail');
});
