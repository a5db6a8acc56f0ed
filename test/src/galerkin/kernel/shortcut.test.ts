import { expect, test } from 'vitest';
import { range } from '#arrays';
import { namedTableau, Trajectory } from '#galerkin';
import { createSolver } from '#solver';
import { fromSeries, h1Norm, maxNorm, minus, times, wavenumber } from '#spectral';

/** Noise in every mode, so that the guesses are rough and the kernel iterates in single precision. */
function roughRun(backend, { modes, length, size, method }) {
  const shape = fromSeries(length, {
    mean: 0.3,
    sin: range(modes).map((k) => Math.cos(k * k) / (1 + k) ** 2),
  });
  const initial = times(size, shape);
  const dt = 0.2 / (wavenumber(initial, modes) * maxNorm(initial));
  const sigma = range(modes).map(
    (k) => (1e-2 * size * Math.sqrt(length / dt) * (1 + wavenumber(initial, k + 1) ** 2)) / (1 + k) ** 2,
  );
  const solver = createSolver({ backend, tableau: namedTableau(method) });
  return () => new Trajectory(solver, { initial, dt, sigma }, solver.brownianPath(1, 0));
}

const usual = { modes: 170, length: 2 * Math.PI, size: 1, method: 'midpoint' };

test.each([
  ...[32, 33, 42, 43, 95, 170, 171, 1000].map((modes) => ({ ...usual, modes })),
  { ...usual, length: 0.01 },
  { ...usual, length: 0.5 },
  { ...usual, length: 1000 },
  { ...usual, size: 1e-45 },
  { ...usual, size: 1e45 },
  { ...usual, method: 'triple-jump' },
])('single precision changes neither the answer nor the count of iterations: %j', (run) => {
  const [kernel, reference] = ['simd', 'reference'].map((backend) => roughRun(backend, run)().advance(12));
  // Each of the 12 steps is solved to 1e-14, and the reference's round-off grows with N.
  expect(h1Norm(minus(kernel.state(), reference.state())) / h1Norm(reference.state())).toBeLessThan(1e-12);
  // A wrong shortcut would leave the double iteration all its work, besides its own.
  expect(kernel.stepper.drifts).toBeLessThan(1.1 * reference.stepper.drifts);
});

test('what an earlier path left in the work space changes no bit', () => {
  const start = roughRun('simd', usual);
  const [fresh, used] = [start().advance(5), start().advance(9)];
  expect(() => used.stepper.step(1e30)).toThrow();
  expect(used.restart(createSolver().brownianPath(1, 0)).advance(5).state()).toEqual(fresh.state());
});
