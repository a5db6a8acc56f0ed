// Mistakes whose symptoms look like those of others.
import { expect, test } from 'vitest';
import { verifyAndReport } from '#verify';
import { derivative, each, helmholtz, type InSpace, multiplier } from './in-space.js';
import { euler, heun, solverOf } from './solvers.js';

async function judged(solver: any, ...names: string[]) {
  const { run } = await verifyAndReport(names, { solver, profile: 'quick', seed: 1 }, { onWarning() {} });
  const checks = run.statements.flatMap((statement) => statement.checks);
  return { ...run.summary, text: checks.map(({ explanation }) => explanation ?? '').join('\n') };
}

/** Camassa-Holm by centred differences. `slope` may spoil the uₓ of the pressure. */
const differences =
  ({ α = 1, κ = 0, cubic = 0, slope = (ux: Float64Array) => ux } = {}): InSpace =>
  (n, h) => {
    const [D, Λ] = [derivative(2, n, h), multiplier(n, (θ) => 1 / helmholtz(2, h, α ** 2)(θ))];
    return (u) => {
      const ux = slope(D(u));
      const P = Λ(each(n, (j) => u[j] ** 2 + (α * ux[j]) ** 2 / 2 + 2 * κ * u[j]));
      return D(each(n, (j) => -(u[j] ** 2) / 2 - P[j] + cubic * u[j] ** 5));
    };
  };

const hello = { order: 2, grid: { order: 2 } };

test('a wrong seam is not taken for a wrong spacing', async () => {
  const inSpace = differences({ slope: (ux) => ux.with(0, 0).with(-1, 0) });
  const solver = solverOf({ hello: { order: 1, grid: { order: 1 } }, inSpace, inTime: euler });
  const { verdict, text } = await judged(solver, 'equation/spacing');
  expect(verdict).toBe('fail');
  expect(text).toMatch('ends of the grid are not joined');
  expect(text).not.toMatch('length/n');
});

test.each([
  [0.5, 0],
  [2, 0.3],
])('a solver with α = %d and κ = %d is told so', async (α, κ) => {
  const { text } = await judged(
    solverOf({ hello, inSpace: differences({ α, κ }), inTime: heun }),
    'equation/limit',
  );
  expect(text).toMatch(`with α = ${α} and κ = ${κ},`);
});

test.each([0, 0.5])('transport noise of size dt^%d is not blamed on a power of dt', async (power) => {
  const calm = solverOf({ hello: { ...hello, forcing: 'velocity' }, inSpace: differences(), inTime: heun });
  function advance({ forcing, ...request }: any) {
    const [n, u] = [request.values.length, calm.advance(request).values];
    const ux = derivative(2, n, request.length / n)(u);
    const carried = (j: number) => (forcing ?? []).reduce((sum: number, g: number[]) => sum + g[j], 0);
    return { values: each(n, (j) => u[j] - request.dt ** power * carried(j) * ux[j]) };
  }
  expect((await judged({ ...calm, advance }, 'noise/increments')).text).toMatch(
    'multiplicative or transport noise',
  );
});

test('a drift that no hypothesis explains gets no cause', async () => {
  const solver = solverOf({ hello, inSpace: differences({ cubic: 1e-3 }), inTime: heun });
  expect((await judged(solver, 'equation/limit')).text).toMatch('No cause was found');
});

test('a run in which nothing applies does not pass', async () => {
  const solver = solverOf({ hello, inSpace: differences(), inTime: heun });
  expect((await judged(solver, 'noise')).verdict).toBe('inconclusive');
});
