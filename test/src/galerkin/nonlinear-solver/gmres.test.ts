import { expect, test } from 'vitest';
import { Gmres } from '#galerkin/nonlinear-solver/gmres';
import { tableauOf } from '#galerkin';
import { runQuick } from '#test/checks';

test('a cycle that has gained nothing in 40 iterations goes on', () => {
  // On a cyclic shift, GMRES makes no progress at all until its last iteration.
  const size = 90;
  const [b, x] = [new Float64Array(size).fill(1, 0, 1), new Float64Array(size)];
  const shift = (v: Float64Array, out: Float64Array) =>
    v.forEach((value, j) => (out[(j + 1) % size] = value));
  new Gmres(new Float64Array(size).fill(1)).addSolution(shift, b, 1e-4, x);
  expect(x[size - 1]).toBeCloseTo(1, 12);
});

test('long steps are solved for a symplectic tableau with eigenvalues near the imaginary axis', async () => {
  const a = [
    ['1/6', '-1/6', 0],
    ['1/2', '1/6', '-1/6'],
    ['1/3', '1/2', '1/6'],
  ];
  const tableau = tableauOf({ name: 'skewed', a, b: ['1/3', '1/3', '1/3'] });
  expect((await runQuick('runge-kutta/stage-equations', { tableau })).verdict).toBe('pass');
});
