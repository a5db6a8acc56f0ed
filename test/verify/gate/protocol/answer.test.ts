import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyDrift, namedTableau } from '#galerkin';
import { answer } from '#gate/protocol/answer';
import { createSolver } from '#solver';
import { fromSeries, h1, h1Norm, minus } from '#spectral';
import { wavecheck } from '#test/cli';

const cases: any[] = JSON.parse(readFileSync('fixtures/reference/steps.json', 'utf8'));
const ask = (request: unknown, solver = createSolver()): any => answer(solver, 2, JSON.stringify(request));
const valid = {
  id: 7,
  op: 'advance',
  length: 1,
  dt: 0.01,
  steps: 1,
  state: { cos: [0.1, 0], sin: [0, 0.1] },
};

describe.each(['simd', 'reference'] as const)('against the NumPy solver, back end %s', (backend) => {
  test.each(cases)(
    '$method, length $request.length',
    ({ method, request, driftAtStart, state, h1NormSquared }) => {
      const solver = createSolver({ tableau: namedTableau(method), backend });
      const field = (series: any) => fromSeries(request.length, series);
      const end = field(ask({ id: 1, ...request }, solver).state);
      const start = field(request.state);
      expect(h1Norm(minus(end, field(state)))).toBeLessThan(1e-12);
      expect(Math.abs(h1(end, end) - h1NormSquared)).toBeLessThan(1e-12);
      const drift = applyDrift(solver.backend.drift(start), start);
      expect(h1Norm(minus(drift, field(driftAtStart)))).toBeLessThan(1e-12);
    },
  );
});

test.each([
  [{ ...valid, dt: -1 }, /dt must be > 0/],
  [{ ...valid, op: 'jump' }, /op must be/],
  [{ ...valid, sigmas: [] }, /"sigmas"/],
  [{ ...valid, state: {} }, /no modes/],
  [{ ...valid, state: { cos: [1], sin: [1, 2] } }, /1 cosines but 2 sines/],
  [{ ...valid, state: { cos: [null] } }, /state\/cos\/0 must be number/],
  [{ ...valid, sigma: [1] }, /increments or a seed/],
  [{ ...valid, sigma: [1], increments: [] }, /1 steps but 0 increments/],
  [{ ...valid, sigma: [1], increments: [{ cos: [1], sin: [] }] }, /increments\/0 must have 1/],
  [{ ...valid, dt: 1e200 }, /stage equations of step 1/],
  [{ id: 7, op: 'hello', protocol: 2 }, /protocol/],
])('a bad request gets an error with its id: %j', (request, message) => {
  expect(ask(request)).toEqual({ id: 7, error: expect.stringMatching(message) });
});

test('a seed decides the noise', () => {
  const [one, again, other] = [1, 1, 2].map((seed) => ask({ ...valid, sigma: [1, 1, 1], seed }).state);
  expect(again).toEqual(one);
  expect(other).not.toEqual(one);
});

test('serve answers line by line, survives junk and ends with its input', () => {
  const input = ['{"id": 1, "op": "hello", "protocol": 1}', 'junk', '', JSON.stringify(valid)].join('\r\n');
  const { status, stdout } = wavecheck(['serve', '--method', 'gauss3'], { input });
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 1, order: 6, ownNoise: true },
    { id: null, error: expect.stringContaining('not JSON') },
    { id: 7, state: { mean: 0 } },
  ]);
});
