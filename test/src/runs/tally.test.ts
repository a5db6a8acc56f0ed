import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { estimate } from '#runs/estimates/sample-mean';
import { addBlock, blockOf, gapsIn, summaryOf, type Tally } from '#runs/tally';
import { toyValue } from '#test/toy-run';

function tallyOf(paths: number[], value = toyValue) {
  const tally: Tally = [];
  for (const path of paths) addBlock(tally, blockOf(path, { averaged: { x: [value(path)] }, kept: path }));
  return tally;
}

test('the bits do not depend on the order in which paths arrive', () => {
  const orders = fc
    .integer({ min: 1, max: 200 })
    .chain((n) => fc.shuffledSubarray(range(n), { minLength: n }));
  fc.assert(
    fc.property(orders, (order) => void expect(tallyOf(order)).toEqual(tallyOf(range(order.length)))),
  );
});

test('a summary agrees with the two-pass formulas, and leaves the tally as it was', () => {
  const tally = tallyOf(range(101));
  const values = range(101).map(toyValue);
  const { averages, kept } = summaryOf(tally, 101);
  expect(averages.x.mean[0] / estimate(values).mean).toBeCloseTo(1, 12);
  expect(averages.x.standardError[0] / estimate(values).standardError).toBeCloseTo(1, 12);
  expect([averages.x.least, averages.x.greatest]).toEqual([[Math.min(...values)], [Math.max(...values)]]);
  expect(kept).toEqual(range(101));
  expect(tally).toEqual(tallyOf(range(101)));
});

test('a small spread around a large mean does not cancel', () => {
  const { averages } = summaryOf(
    tallyOf(range(1000), (path) => 1e9 + (path % 2)),
    1000,
  );
  expect(averages.x.standardError[0]).toBeCloseTo(0.5 / Math.sqrt(999), 9);
});

test('a NaN on one path is not lost', () => {
  const { averages } = summaryOf(
    tallyOf(range(5), (path) => (path === 3 ? NaN : 1)),
    5,
  );
  expect(averages.x).toEqual({ mean: [NaN], standardError: [NaN], least: [NaN], greatest: [NaN] });
});

test('memory grows with the logarithm of the number of paths', () => {
  expect(tallyOf(range(2 ** 14 - 1))).toHaveLength(14);
});

test('no average is given while a path is missing, or if paths disagree in size', () => {
  const tally = tallyOf([0, 1, 4]);
  expect(gapsIn(tally, { from: 0, to: 7 })).toEqual([
    { from: 2, to: 4 },
    { from: 5, to: 7 },
  ]);
  expect(() => summaryOf(tally, 5)).toThrow('Path 3 of 5 is missing');
  expect(() => addBlock(tally, blockOf(5, { averaged: { x: [1, 2] } }))).toThrow('equally many');
});
