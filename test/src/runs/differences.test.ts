import { expect, test } from 'vitest';
import { differences } from '#runs/differences';

const setting = (u: number[], seed = 2 ** 52, dt = 0.1) => ({
  problem: { initial: { u: Float64Array.from(u) }, seed, dt },
});

test('last bits make no other run, even in coefficients that are all round-off', () => {
  expect(differences(setting([0.5, 1e-17]), setting([0.5 + 1e-16, -3e-17], 2 ** 52, 0.1 + 2e-17))).toEqual(
    [],
  );
});

test.each([
  ['problem.initial', setting([0.5, 1e-12])],
  ['problem.initial', setting([0.5, 0, 0])],
  ['problem.seed', setting([0.5, 0], 2 ** 52 + 1)],
  ['problem.dt', setting([0.5, 0], 2 ** 52, 0.1 + 1e-13)],
])('anything more does: %s', (key, other) => {
  expect(differences(setting([0.5, 0]), other)).toEqual([key]);
});
