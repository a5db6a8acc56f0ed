import { expect, test } from 'vitest';
import { range, total } from '#arrays';
import { binomialInterval } from '#runs/estimates/binomial-interval';

const choose = (n, k) => range(k).reduce((product, j) => (product * (n - j)) / (j + 1), 1);
const atMost = (k, n, p) => total(range(k + 1).map((j) => choose(n, j) * p ** j * (1 - p) ** (n - j)));

test('each end leaves the stated tail of the binomial distribution', () => {
  const { estimate, lower, upper } = binomialInterval(7, 20, 0.9);
  expect(estimate).toBe(0.35);
  expect(1 - atMost(6, 20, lower)).toBeCloseTo(0.05, 12);
  expect(atMost(7, 20, upper)).toBeCloseTo(0.05, 12);
});

test('none and all', () => {
  expect(binomialInterval(0, 10)).toEqual({
    estimate: 0,
    lower: 0,
    upper: expect.closeTo(1 - 0.025 ** 0.1, 12),
  });
  expect(binomialInterval(10, 10)).toEqual({
    estimate: 1,
    lower: expect.closeTo(0.025 ** 0.1, 12),
    upper: 1,
  });
});
