import { expect, test } from 'vitest';
import { FiveFieldScheme, fiveFieldsOf, namedTableau } from '#galerkin';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { periodicPulse } from '#paper/cases/paper-data';
import { relativeError } from '#paper/measures/residuals';
import { oneStep } from '#paper/steps/step-sizes';
import { createSolver } from '#solver';
import { times } from '#spectral';

const u = periodicPulse(24);

test('five fields give the reduced step also where plain iteration diverges', () => {
  const solver = createSolver();
  const dt = stepOfStiffness(u, 3);
  const { end } = new FiveFieldScheme(u, solver.tableau, dt).step(fiveFieldsOf(u));
  expect(relativeError(end[0], oneStep(solver, u, dt).end)).toBeLessThan(1e-12);
});

// If u(t) is a solution, so is λu(λt).
test.each(['midpoint', 'gauss2', 'gauss3'])('%s steps tiny and huge waves as it does others', (name) => {
  const tableau = namedTableau(name);
  const U = generatedState({ modes: 10, length: 5, decay: 2, amplitude: 1, key: 1 }, 0);
  const dt = stepOfStiffness(U, 0.2);
  const right = oneStep({ ...createSolver(), tableau }, U, dt).end;
  for (const λ of [2 ** -200, 2 ** -120, 2 ** -80, 1e-30, 2 ** 80]) {
    const { end } = new FiveFieldScheme(U, tableau, dt / λ).step(fiveFieldsOf(times(λ, U)));
    expect(relativeError(times(1 / λ, end[0]), right)).toBeLessThan(1e-13);
  }
});

test('a wave whose slopes underflow when squared is refused', () => {
  const scheme = new FiveFieldScheme(u, namedTableau('midpoint'), 0.01 * 2 ** 300);
  expect(() => scheme.step(fiveFieldsOf(times(2 ** -300, u)))).toThrow(/too small for double precision/);
});

test('a singular Butcher matrix is refused', () => {
  expect(() => new FiveFieldScheme(u, namedTableau('rk4'), 0.01).step(fiveFieldsOf(u))).toThrow(
    /invertible Butcher matrix/,
  );
});
