import { expect, test } from 'vitest';
import { namedTableau } from '#galerkin';
import { problemFrom } from '#problem/read-problem';
import { runQuick } from '#test/checks';

test.each([
  ['midpoint', 2],
  ['gauss2', 4],
  ['gauss3', 6],
  ['qin-zhang', 2],
  ['radau-ib2', 3],
  ['triple-jump', 4],
  ['radau-iia2', 3],
  ['implicit-euler', 1],
  ['rk4', 4],
])('%s shows order %d', async (name, order) => {
  const { measurements } = await runQuick('runge-kutta/observed-order', { tableau: namedTableau(name) });
  expect(measurements[0].value).toBeCloseTo(order, 0);
});

test.each([
  ['midpoint', 3],
  ['gauss2', 5],
])('the temporal remainder of %s falls like τ^%d', async (name, power) => {
  const { measurements } = await runQuick('lemma-2/rate-in-time', { tableau: namedTableau(name) });
  // The lemma allows τ², so its constant falls by the rest.
  expect(2 - Number(measurements[2].value)).toBeCloseTo(power, 1);
});

test.each(['gauss2', 'gauss3', 'qin-zhang'])(
  'the accuracy of %s hides no control of Lemma 2',
  async (name) => {
    expect((await runQuick('lemma-2/rate-in-modes', { tableau: namedTableau(name) })).verdict).toBe('pass');
  },
);

test.each([
  ['prop-3.1/norm-kept', 'radau-iia2', /symplectic/],
  ['constraints/kept-along-a-path', 'rk4', /not invertible/],
  ['thm-3.2/riccati-inequality', 'triple-jump', /negative weight/],
])('%s does not apply to %s, and says why', async (id, name, why) => {
  const result = await runQuick(id, { tableau: namedTableau(name) });
  expect(result).toMatchObject({ verdict: 'not-applicable', failedHypothesis: expect.stringMatching(why) });
});

test.each([
  ['thm-3.1/omega-kept', { initial: { mean: 1, sin: [1] } }, /has a mean/],
  ['prop-3.1/mean-growth', { initial: { sin: [1] } }, /no noise/],
  ['prop-3.1/pathwise-balance', { initial: { sin: [0] } }, /constant/],
  ['thm-3.2/stage-energy', { initial: {}, noise: { amplitude: 1 }, modes: 100, dt: 0.5 }, /τ√N is above 1/],
  ['thm-3.2/riccati-inequality', { initial: { sin: [0.01] }, modes: 16, dt: 0.5 }, /τ√N is above 1/],
  ['thm-3.2/regularity-lost', { initial: { sin: [0.4] }, modes: 16 }, /T\* is not defined/],
])('%s does not apply to %j, and says why', async (id, definition, why) => {
  const { problem } = problemFrom({ endTime: 1, ...definition });
  expect(await runQuick(id, { problem })).toMatchObject({
    verdict: 'not-applicable',
    explanation: expect.stringMatching(why),
  });
});

const ALONG_A_PATH = [
  'runge-kutta/stage-equations',
  'constraints/equals-reduced-scheme',
  'prop-3.1/pathwise-balance',
  'slope-balance/step-balance',
  'lemma-2/pathwise-bounds',
  'thm-3.2/mean-slope-equation',
];

test.each([
  { initial: { sin: [0.04, 0.02] }, length: 2000, dt: 1e-4 },
  { initial: { sin: [0.4, 0.2] }, dt: 1e-8 },
  { initial: { sin: [1e-6] }, noise: { amplitude: 1 }, dt: 0.01 },
  { initial: { sin: [0] }, noise: { amplitude: 1 }, dt: 0.01, splitting: 'strang' as const },
])('round-off raises no false alarm on %j', async (definition) => {
  const { problem } = problemFrom({ modes: 16, endTime: 5 * definition.dt, ...definition });
  for (const id of ALONG_A_PATH)
    expect([id, (await runQuick(id, { problem })).explanation]).toEqual([id, undefined]);
});

test('a solver whose remainder is always zero fails, and is not excused', async () => {
  expect((await runQuick('lemma-2/rate-in-time', {}, { temporalRemainder: () => 0 })).verdict).toBe('fail');
});

test('a check that has no use for the problem says so', async () => {
  const { problem } = problemFrom({ initial: { sin: [1] }, endTime: 1 });
  expect((await runQuick('slope-balance/remainder-rate', { problem })).notes).toEqual([
    expect.stringMatching(/data of its own/),
  ]);
});
