import { expect, test } from 'vitest';
import { greatest, least } from '#arrays';
import { meanBound, normalBound, varianceBound } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import { fitLine, fitPower } from '#numerics/order';

test('a mean with its standard error', () => {
  expect(estimate([1, 2, 3, 6])).toEqual({
    mean: 3,
    standardError: expect.closeTo(Math.sqrt(14 / 12), 14),
    samples: 4,
  });
});

test('bounds against closed forms', () => {
  expect(normalBound().atMost).toBeCloseTo(4.891638, 5);
  // With two degrees of freedom χ²/2 is exponential, and with one Student's t is Cauchy.
  expect(varianceBound(2).atMost).toBeCloseTo(-Math.log(5e-7), 6);
  expect(
    meanBound({ mean: 0, standardError: 1, samples: 2 }, 0).atMost * Math.tan(Math.PI * 5e-7),
  ).toBeCloseTo(1, 6);
});

test('fits', () => {
  expect(fitPower([1, 2, 4], [3, 12, 48]).slope).toBeCloseTo(2, 14);
  // The residuals are −1/3, 2/3, −1/3, and t(0.975; 1) = tan(0.475π).
  expect(fitLine([0, 1, 2], [0, 2, 2]).halfWidth).toBeCloseTo(Math.tan(0.475 * Math.PI) / Math.sqrt(3), 9);
});

test('extremes never hide a NaN or an empty list', () => {
  expect([greatest([1, NaN, 2]), greatest([]), least([NaN, 0]), least([])]).toEqual([NaN, NaN, NaN, NaN]);
});
