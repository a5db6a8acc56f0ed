import { expect, test } from 'vitest';
import { answer } from '#gate/protocol/answer';
import { createSolver } from '#solver';
import { examined } from './plain-solver.js';

const solver = createSolver({ backend: 'reference' });
const strang = (request: any) => answer(solver, 2, JSON.stringify(request), 'strang') as any;
const lie = (request: any) => answer(solver, 2, JSON.stringify(request)) as any;

async function resultsOf(reply: (request: any) => any, names: string[]) {
  const results = await examined((request) => JSON.stringify(reply(request)), names);
  return { results, told: results.map(({ explanation, verdict }) => explanation ?? verdict) };
}

/** Changes each request but the hello. */
const reading = (right: typeof lie, change: (request: any) => object) => (request: any) =>
  right(request.op === 'hello' ? request : { ...request, ...change(request) });

test("Strang's splitting passes the checks with noise, and always gets two increments a step", async () => {
  const counts = new Set<number>();
  const counting = reading(
    strang,
    ({ increments, steps }) => (increments && counts.add(increments.length / steps), {}),
  );
  const { told } = await resultsOf(counting, [
    'strang',
    'any-state',
    'composition',
    'noise-step',
    'own-steps',
  ]);
  expect(told).toEqual(Array(5).fill('pass'));
  expect([...counts]).toEqual([2]);
});

test('a solver that says Strang and adds both halves after the step fails, with a request that it can read', async () => {
  const sum = (one: number[], other: number[]) => one.map((value, m) => value + other[m]);
  const late = reading(strang, ({ increments }) => ({
    increments: increments?.map(({ cos, sin }: any, k: number) =>
      k % 2
        ? { cos: sum(cos, increments[k - 1].cos), sin: sum(sin, increments[k - 1].sin) }
        : { cos: cos.map(() => 0), sin: sin.map(() => 0) },
    ),
  }));
  const { told, results } = await resultsOf(late, ['strang']);
  expect(told[0]).toMatch(/Both halves of the noise are added after the step/);
  expect(strang((results[0].measurements[0].counterexample as any).request)).toHaveProperty('state');
});

test('a solver that says Strang and draws its own noise as Lie does fails', async () => {
  const { told } = await resultsOf(
    (request) => (request.seed === undefined ? strang : lie)(request),
    ['strang'],
  );
  expect(told[0]).toMatch(/With a seed, no noise comes before the step/);
});

test('the saved request of any other check has two increments a step too', async () => {
  const strong = reading(strang, ({ sigma }) => ({ sigma: sigma.map((σ: number) => 1.01 * σ) }));
  const { told, results } = await resultsOf(strong, ['noise-step']);
  expect(told[0]).toMatch(/1\.01 times/);
  expect(strang((results[0].measurements[0].counterexample as any).request)).toHaveProperty('state');
});

const withoutMean = ({ state }: any) => ({ state: { ...state, mean: 0 } });

test.each([
  [reading(lie, withoutMean), /mean changes/],
  [
    (request: any) => {
      const reply = reading(lie, withoutMean)(request);
      return reply.state ? { ...reply, state: { ...reply.state, mean: request.state.mean } } : reply;
    },
    /does not enter the drift/,
  ],
  [reading(lie, ({ sigma }) => ({ sigma: sigma.map(Math.abs) })), /sign of sigma is lost/],
  [reading(lie, ({ state }) => (state.cos.some(Boolean) ? {} : { sigma: [] })), /state zero/],
])('a solver that says anyState and does not take it fails: %#', async (reply, words) => {
  expect((await resultsOf(reply, ['any-state'])).told[0]).toMatch(words);
});
