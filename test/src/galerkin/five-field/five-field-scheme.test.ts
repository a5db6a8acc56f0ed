import { expect, test } from 'vitest';
import { FiveFieldScheme, fiveFieldsOf, namedTableau } from '#galerkin';
import { oneStep, periodicPulse, relativeError, stepOfStiffness } from '#paper';
import { createSolver } from '#solver';

const u = periodicPulse(24);

test('five fields give the reduced step also where plain iteration diverges', () => {
  const solver = createSolver();
  const dt = stepOfStiffness(u, 3);
  const { end } = new FiveFieldScheme(u, solver.tableau, dt).step(fiveFieldsOf(u));
  expect(relativeError(end[0], oneStep(solver, u, dt).end)).toBeLessThan(1e-12);
});

test('a singular Butcher matrix is refused', () => {
  expect(() => new FiveFieldScheme(u, namedTableau('rk4'), 0.01).step(fiveFieldsOf(u))).toThrow(
    /invertible Butcher matrix/,
  );
});
