import { expect, test } from 'vitest';
import { FiveFieldScheme } from '../../../src/five-field/five-field-scheme.js';
import { fiveFieldsOf } from '../../../src/five-field/system.js';
import { namedTableau } from '../../../src/runge-kutta/methods.js';
import { createSolver } from '../../../src/solver.js';
import { stepOfStiffness } from '../../../verify/support/cases/generated-states.js';
import { periodicPulse } from '../../../verify/support/cases/paper-data.js';
import { relativeError } from '../../../verify/support/residuals.js';
import { oneStep } from '../../../verify/support/steps.js';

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
