import { expect, test } from 'vitest';
import { evaluatedPeriod } from '#problem/evaluated-period';
import { problemFrom } from '#problem/read-problem';
import { fromSeries, maxNorm, meanOf, minus } from '#spectral';
import { refusal } from '#test/input';
import { Document } from '#text/json/document';

const load = (expression: string) => problemFrom({ endTime: 1, modes: 16, initial: { expression } });

test.each(['0.1*cos(65537*x)', '0.1*sin(32768*x)'])(
  'the wave %s is cut whole, and the change is reported',
  (wave) => {
    const { problem, warnings } = load(`sin(x) + ${wave}`);
    expect(maxNorm(minus(problem.initial, fromSeries(2 * Math.PI, { sin: [1] })))).toBeLessThan(1e-11);
    expect(warnings.at(-1)).toContain('changes it by up to 0.1 ');
  },
);

test('a pulse between two samples keeps its area and its height', () => {
  const { problem, warnings } = load('sin(x) + exp(-((x - 1)/2e-5)^2)');
  expect(meanOf(problem.initial) * 2 * Math.PI).toBeCloseTo(2e-5 * Math.sqrt(Math.PI), 13);
  expect(warnings.at(-1)).toContain('changes it by up to 1 ');
});

test.each([
  ['sin(x) + 1e-6*cos(2^22*x)', 'waves'],
  ['sin(x) + 1e-3*exp(-1e16*(x - 1)^2)', 'a feature at x = 1 '],
  ['sin(x) + (x > 2 and x < 2.0000001)', 'a feature at x = 2 '],
])('%s is refused for %s', (expression, feature) => {
  expect(refusal(() => load(expression))).toContain(`has ${feature}`);
});

test.each([
  '0',
  'x',
  'cos(20000*x)',
  'sign(sin(100*x))',
  'exp(-abs(x - 1))',
  'cbrt(abs(x - 2))',
  'sqrt(x*(L - x))',
  'tanh(1e6*sin(x))',
  'acos(cos(x))',
  'floor(3*x) + mod(x, 1)',
  'max(0, 1 - (x - pi)^2)',
  'x == pi ? 0.5 : (1 - cos(x - pi))/(x - pi)^2',
  '(x - 1 - sin(x - 1))/(x - 1)^3',
  'exp(-1000*(x - 3)^2)',
  'abs(x - 3) < 1 ? exp(-1/(1 - (x - 3)^2)) : 0',
])('%s needs no finer samples', (expression) => {
  const definition = { endTime: 1, initial: { expression } };
  const reading = { definition, document: new Document(definition), directory: '.', warn() {}, tell() {} };
  expect(
    evaluatedPeriod(reading, { expression, periodize: false, removeMean: false }, 0).values,
  ).toHaveLength(65536);
});
