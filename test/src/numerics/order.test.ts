import { expect, test } from 'vitest';
import { fitLine, orderGradient, orderOf, successiveOrders } from '#numerics/order';

const at = (spacings: number[], error: (h: number) => number) =>
  spacings.map((spacing) => ({ spacing, error: error(spacing) }));

test.each([5, -5])('errors of %d h³ have order 3', (factor) => {
  expect(orderOf(at([1, 0.7, 0.2], (h) => factor * h ** 3))).toBeCloseTo(3, 12);
});

test('errors that change sign, or a single one, have no order', () => {
  expect(orderOf(at([1, 0.5], (h) => h - 0.7))).toBeNaN();
  expect(orderOf(at([1], (h) => h))).toBeNaN();
});

test('differences between uneven grids give the order', () => {
  const h = [1, 0.7, 0.3, 0.2];
  const differences = h.slice(1).map((finer, j) => ({ spacing: h[j], finer, error: h[j] ** 3 - finer ** 3 }));
  for (const order of successiveOrders(differences)) expect(order).toBeCloseTo(3, 6);
});

test('the gradient is that of log₂ of the ratio', () => {
  const [coarse, fine] = orderGradient(at([1, 0.5], (h) => 4 * h ** 2));
  expect(coarse).toBeCloseTo(1 / (4 * Math.LN2), 12);
  expect(fine).toBeCloseTo(-1 / Math.LN2, 12);
});

test("a slope's interval is Student's", () => {
  // The residuals are ∓1/3 and 2/3, so the standard error is √(1/3), and t with one degree of freedom is tan(0.475π).
  const { slope, halfWidth } = fitLine([0, 1, 2], [0, 2, 2]);
  expect(slope).toBeCloseTo(1, 12);
  expect(halfWidth).toBeCloseTo(Math.tan(0.475 * Math.PI) / Math.sqrt(3), 8);
});
