import { expect, test } from 'vitest';
import { problemFrom } from '#problem/read-problem';
import { functionOfX } from '#text/expressions/expression';

const doubtsOn = (expression: string, domain: object = {}) =>
  problemFrom({ endTime: 1, modes: 4, ...domain, initial: { expression } }).warnings.filter(
    (text) => text.includes('MATLAB') || text.includes('Python'),
  );

test("R's remainder gives a bump of height one", () => {
  expect(functionOfX('exp(-4*((x + 1) %% (2*pi) - pi)^2)', 1, 'u')(Math.PI - 1)).toBeCloseTo(1, 14);
});

test.each([
  ['round(-2.5)*sin(x)', 'rounds an exact half'],
  ['x > 1 and sin(x) or 0', 'one of its two sides'],
  ['round(floor(x)/2)', 'rounds an exact half'],
  ['sin((x - 1) % (2*pi))', 'opposite signs'],
])('%s depends on the language, and gets a warning', (expression, cause) => {
  expect(doubtsOn(expression)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  'x - round(x)',
  'x > 1 ? (x - 1) % 2 : 0',
  '(x - 1) %% 2',
  'round(1.5)*x',
  'x > 1 and x < 2 or x > 3',
])('%s is the same wave in every language', (expression) => {
  expect(doubtsOn(expression, { length: 4 })).toEqual([]);
});
