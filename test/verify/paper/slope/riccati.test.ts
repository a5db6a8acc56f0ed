import { expect, test } from 'vitest';
import { paperSigma } from '#galerkin';
import {
  comparisonBlowUp,
  comparisonSolution,
  periodicPulse,
  riccatiConstant,
  sharpEmbeddingSquared,
} from '#paper';

test('the sharp constants', () => {
  expect(sharpEmbeddingSquared(2 * Math.PI, false)).toBeCloseTo(0.501871, 6);
  expect(sharpEmbeddingSquared(2 * Math.PI, true)).toBeCloseTo(0.342716, 6);
  expect(sharpEmbeddingSquared(2000, false)).toBe(0.5);
});

test.each([
  [0.01, 1.516],
  [0.5, 1.5399],
  [1, 1.6213],
])('T₀ of the pulse at ε = %d', (ε, T0) => {
  const C2 = riccatiConstant(periodicPulse(128), paperSigma(2 * Math.PI, ε), 1.6);
  expect(comparisonBlowUp(-1.5, C2)).toBeCloseTo(T0, 4);
});

test("the comparison solution is the paper's, and ends at T₀", () => {
  const [y0, c, t] = [-3, 2, 0.5];
  const growing = (-c - y0) * Math.exp(c * t);
  expect(comparisonSolution(y0, c * c, t)).toBeCloseTo((-c * (c - y0 + growing)) / (c - y0 - growing), 12);
  expect(comparisonSolution(y0, c * c, comparisonBlowUp(y0, c * c) - 1e-9)).toBeLessThan(-1e9);
  expect(comparisonSolution(y0, c * c, 1)).toBe(-Infinity);
  expect([comparisonBlowUp(-4, 0), comparisonSolution(-4, 0, 0.25)]).toEqual([0.5, -8]);
  expect(comparisonBlowUp(-2, 4)).toBeNaN();
});
