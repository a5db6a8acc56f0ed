import { expect, test } from 'vitest';
import { moreLabels } from '#characteristics/continuation/accuracy';

const after = (labels: number, miss: number, work: number) =>
  moreLabels({ solution: 'conservative', labels }, miss, work);

test('labels grow as the root of the miss, until their number or the work is at its limit', () => {
  expect(after(1000, 100, 1e5)! / 10_000).toBeCloseTo(1.15, 2);
  expect(after(1000, 100, 2 ** 25)! / 4000).toBeCloseTo(1, 2);
  expect(after(100_000, 100, 1e5)).toBe(2 ** 17);
  expect([after(1000, 100, 2 ** 28), after(2 ** 17, 100, 1e5)]).toEqual([undefined, undefined]);
});
