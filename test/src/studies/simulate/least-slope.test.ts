import fc from 'fast-check';
import { expect, test } from 'vitest';
import { least } from '#arrays';
import { RandomStream } from '#galerkin';
import { dx, fromSeries, shifted, valuesOnGrid, zeroField } from '#spectral';
import { leastSlopeIn } from '#studies/simulate/least-slope';
import { tailShare } from '#studies/simulate/spectral-tail';

test('the least slope of one wave is found between the grid points', () => {
  const u = shifted(fromSeries(5, { mean: 3, sin: [0, 0, 2] }), 0.123);
  expect(leastSlopeIn(u)(u.coefficients)).toBeCloseTo((-2 * 3 * 2 * Math.PI) / 5, 12);
});

test('for rough states it is the minimum over a very fine grid', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(), (modes, seed) => {
      const u = zeroField({ length: 7, modes });
      new RandomStream(seed).fillNormal(u.coefficients.subarray(2), 1);
      expect(leastSlopeIn(u)(u.coefficients) / least(valuesOnGrid(dx(u), 2 ** 14))).toBeCloseTo(1, 3);
    }),
    { numRuns: 200 },
  );
});

test('the tail is the top third of the modes, weighed in H1 and without the mean', () => {
  expect(tailShare(fromSeries(2 * Math.PI, { mean: 9, cos: [0, 1, 1] }))).toBeCloseTo(10 / 15, 14);
  expect(tailShare(fromSeries(1, { mean: 9, cos: [0, 0, 0] }))).toBe(0);
});
