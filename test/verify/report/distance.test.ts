import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWithin } from '#harness';
import { digitsBeside, distanceOf } from '#report/distance';

test.each([
  [2.5e-14, { atMost: 1e-12 }, '2.5% of the limit'],
  [0.3, { atMost: 1e-12 }, '3\u00a0×\u00a010¹¹ times the limit'],
  [1.0002, { atMost: 1 }, '1.0002 times the limit'],
  [0.9998, { atMost: 1 }, '99.98% of the limit'],
  [3, { atLeast: 2 }, '1.5 times the minimum'],
  [2.05, { atLeast: 1.9, atMost: 2.1 }, '50% of the tolerance'],
  [0, { atMost: 0 }, 'exactly'],
  [3, { atLeast: 0, atMost: 0 }, 'off by 3'],
  [-0.5, { atMost: 0 }, '0.5 inside'],
  [-0.5, { atLeast: 1 }, '1.5 outside'],
  ['NaN', { atMost: 1 }, 'no number'],
  [1, { atMost: 'NaN' }, 'no number'],
] as const)('%s against %o', (value, bound, text) => {
  expect(distanceOf(value, { ...bound, reason: '' }).text).toBe(text);
});

test('the gauge puts a value on the side of the bound that the verdict does', () => {
  const number = fc.integer({ min: -4, max: 4 });
  const limit = fc.option(number, { nil: undefined });
  const property = fc.property(number, limit, limit, (value, atLeast, atMost) => {
    fc.pre((atLeast ?? -Infinity) <= (atMost ?? Infinity));
    const bound = { atLeast, atMost, reason: '' };
    const { ratio } = distanceOf(value, bound);
    if (ratio !== undefined) expect(ratio <= 1).toBe(isWithin(value, bound));
  });
  fc.assert(property, { numRuns: 2000 });
});

test('a value is not rounded onto its limit', () => {
  expect((1.0000004).toPrecision(digitsBeside(1.0000004, { atMost: 1, reason: '' }))).toMatch(/^1\.0000004/);
});
