import { expect, test } from 'vitest';
import { kickLabels, labelPressure, labelRates } from '#characteristics';
import { namedTableau } from '#galerkin';
import { problemFrom } from '#problem/read-problem';
import type { Solver } from '#solver';
import { runQuick } from '#test/checks';

const FAULTS: Record<string, Partial<Solver>> = {
  'a source of u² + uₓ²': {
    labelPressure(count) {
      const rule = labelPressure(count);
      return (labels) => rule({ ...labels, b: labels.b.map((b) => Math.SQRT2 * b) });
    },
  },
  'a′ = b': {
    labelRates(labels, pressure, rates) {
      labelRates(labels, pressure, rates);
      rates.a.set(labels.b);
    },
  },
  'a kick at the labels, not at their positions': {
    kickLabels: (labels, g) =>
      kickLabels({ ...labels, y: labels.y.map((_, j) => (j * labels.length) / labels.count) }, g),
  },
  'a kick of b without the factor a': {
    kickLabels: (labels, g) => kickLabels({ ...labels, a: labels.a.map(() => 1) }, g),
  },
  'a kick of half as much again': {
    kickLabels: (labels, g) =>
      kickLabels(
        labels,
        g.map((value) => 1.5 * value),
      ),
  },
};

test.each([
  ['a source of u² + uₓ²', 'characteristics/pressure-bounds'],
  ['a source of u² + uₓ²', 'energy-law/pathwise'],
  ['a source of u² + uₓ²', 'prop-2.3/breaking-time'],
  ['a′ = b', 'prop-2.3/blow-up-rate'],
  ['a′ = b', 'characteristics/mean-slope'],
  ['a kick at the labels, not at their positions', 'characteristics/two-solvers'],
  ['a kick of b without the factor a', 'characteristics/flow-to-breaking'],
  ['a kick of half as much again', 'characteristics/mean-slope'],
  ['a kick of half as much again', 'energy-law/unstopped'],
])('%s fails %s', async (fault, id) => {
  const { verdict, measurements } = await runQuick(id, {}, FAULTS[fault]);
  expect(verdict).toBe('fail');
  expect(measurements.some(({ holds }) => !holds)).toBe(true);
});

test.each(['implicit-euler', 'rk4', 'triple-jump'])(
  'the solvers converge to each other with %s',
  async (name) => {
    expect((await runQuick('characteristics/two-solvers', { tableau: namedTableau(name) })).verdict).toBe(
      'pass',
    );
  },
);

const initial = { sin: [0.4, 0.2, -0.1] };
const noise = { amplitude: 0.5, modes: 4 };
const pulse = { expression: '0.5*sech(6*(x - pi))', removeMean: true };
const PROBLEMS = {
  breaking: { initial, endTime: 4, noise },
  brief: { initial, endTime: 0.5, noise },
  steep: { initial: pulse, endTime: 1 },
  'too noisy': { initial: pulse, endTime: 1, noise: { amplitude: 5 } },
  safe: { initial: { mean: 2, cos: [0.3] }, length: 9, endTime: 1000 },
  still: { initial: {}, endTime: 1 },
  vast: { initial, length: 1e6, endTime: 1000 },
};

test.each([
  ['breaking', 'prop-2.3/blow-up-rate', undefined],
  ['breaking', 'characteristics/slope-equation', undefined],
  ['steep', 'thm-2.1/breaking-probability', undefined],
  ['steep', 'thm-2.1/comparison', undefined],
  ['safe', 'energy-law/pathwise', undefined],
  ['safe', 'characteristics/pressure-bounds', undefined],
  ['brief', 'prop-2.3/steepening', /none of 2 paths breaks by t = 0.5/],
  ['brief', 'energy-law/stopped', undefined],
  ['brief', 'thm-2.1/comparison', /is not below −√C₂/],
  ['too noisy', 'thm-2.1/comparison', /noise is too strong/],
  ['still', 'lemma-1/higher-norms', /constant/],
  ['vast', 'energy-law/pathwise', /costs more than the quick profile/],
])('on a %s problem, %s passes or says why it does not apply', async (name, id, why) => {
  const { verdict, explanation } = await runQuick(id, { problem: problemFrom(PROBLEMS[name]).problem });
  expect({ verdict, explanation }).toEqual(
    why ? { verdict: 'not-applicable', explanation: expect.stringMatching(why) } : { verdict: 'pass' },
  );
});
