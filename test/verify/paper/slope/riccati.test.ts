import { expect, test } from 'vitest';
import { paperSigma } from '#galerkin';
import { periodicPulse } from '#paper/cases/paper-data';
import { promisedBreaking, sharpEmbedding } from '#paper/slope/riccati';

test('the sharp constant', () => {
  expect(sharpEmbedding(2 * Math.PI) ** 2).toBeCloseTo(0.342716, 6);
  expect(sharpEmbedding(2000) ** 2).toBeCloseTo(0.4995, 12);
});

test.each([
  [0.01, 1.516],
  [0.5, 1.5399],
  [1, 1.6213],
])('T₀ of the pulse at ε = %d', (ε, T0) => {
  expect(promisedBreaking(periodicPulse(128), paperSigma(2 * Math.PI, ε), -1.5, 1.6)).toBeCloseTo(T0, 4);
});

test.each([-0.5, 1.5])('the slope %d is promised nothing', (slope) => {
  expect(promisedBreaking(periodicPulse(128), [], slope, 1.6)).toBeNaN();
});
