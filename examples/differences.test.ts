// Gates a TypeScript solver in a project's own tests: npx vitest run
import { expect, test } from 'vitest';
import { assertPasses, type GridSolver } from 'wavecheck/verify';
import { step } from './differences.js';

const solver: GridSolver = {
  hello: { name: 'centred differences', order: 2, grid: { order: 2 }, keeps: ['mean'] },
  advance({ values, length, dt, steps }) {
    for (let k = 0; k < steps; k++) values = step(values, dt, length / values.length);
    return { values };
  },
};

test('the solver solves the Camassa-Holm equation at second order', { timeout: 60_000 }, async () => {
  const { claims } = await assertPasses({ solver });
  expect(claims?.find(({ subject }) => subject === 'order in space')?.estimate).toBeCloseTo(2, 1);
});
