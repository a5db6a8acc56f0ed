import { expect, test } from 'vitest';
import { namedTableau } from '../../../src/runge-kutta/methods.js';
import { problemFrom } from '../../../src/problem/read.js';
import { runQuick } from '../../support/checks.js';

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
  expect(measurements[1].value).toBeCloseTo(power, 1);
});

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
  ['thm-3.2/riccati-inequality', { initial: { sin: [0.01] }, modes: 16, dt: 0.5 }, /τ√N is 2/],
  ['thm-3.2/regularity-lost', { initial: { sin: [0.4] }, modes: 16 }, /T\* is not defined/],
])('%s does not apply to %j, and says why', async (id, definition, why) => {
  const { problem } = problemFrom({ endTime: 1, ...definition });
  expect(await runQuick(id, { problem })).toMatchObject({
    verdict: 'not-applicable',
    explanation: expect.stringMatching(why),
  });
});
