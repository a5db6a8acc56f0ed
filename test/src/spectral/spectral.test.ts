import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '#arrays';
import { InputError } from '#errors';
import {
  antiderivative,
  dx,
  fromSeries,
  h1,
  interpolate,
  l2,
  lambda,
  maxNorm,
  meanOf,
  minus,
  plus,
  product,
  project,
  shifted,
  sobolevProduct,
  toSeries,
  valueAt,
  valuesOnGrid,
  withModes,
  zeroField,
} from '#spectral';

const number = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 500);
const numbers = fc.array(number, { minLength: 1, maxLength: 20 });
const series = fc.record({ mean: number, cos: numbers, sin: numbers });
const length = fc.constantFrom(0.1, 1, 2 * Math.PI, 40, 2000);

/** The definition of a series, term by term. */
function sum(s: { mean: number; cos: number[]; sin: number[] }, L: number, x: number) {
  const angle = (k: number) => (2 * Math.PI * (k + 1) * x) / L;
  return (
    s.mean +
    s.cos.reduce((t, a, k) => t + a * Math.cos(angle(k)), 0) +
    s.sin.reduce((t, b, k) => t + b * Math.sin(angle(k)), 0)
  );
}

describe('operators against closed forms', () => {
  // u = 1 + 3 cos 2x + 4 sin 2x on a torus of length π.
  const u = fromSeries(Math.PI, { mean: 1, cos: [3], sin: [4] });

  test.each([
    ['dx', dx(u), [0, 8, -6]],
    ['antiderivative', antiderivative(u), [0, -2, 1.5]],
    ['lambda', lambda(u), [1, 0.6, 0.8]],
    ['project', project(u, 1), [0, 3, 4]],
    ['shifted', shifted(u, Math.PI / 4), [1, -4, 3]],
  ])('%s', (_, field, [mean, cos, sin]) => {
    expect(toSeries(field)).toEqual({
      mean: expect.closeTo(mean, 14),
      cos: [expect.closeTo(cos, 14)],
      sin: [expect.closeTo(sin, 14)],
    });
  });

  test('products are integrals over one period', () => {
    expect(l2(u, u)).toBeCloseTo(Math.PI * (1 + 25 / 2), 12);
    expect(h1(u, u)).toBeCloseTo(Math.PI * (1 + (5 * 25) / 2), 12);
    expect(sobolevProduct(u, withModes(u, 7), 3)).toBeCloseTo(Math.PI * (1 + (125 * 25) / 2), 10);
  });

  test('maxNorm misses under 8%', () => {
    expect(maxNorm(u)).toBeGreaterThan(0.92 * 6);
    expect(maxNorm(u)).toBeLessThanOrEqual(6);
  });
});

test('point values and values on any grid are those of the series', () => {
  fc.assert(
    fc.property(series, length, fc.integer({ min: 1, max: 70 }), (s, L, points) => {
      const values = valuesOnGrid(fromSeries(L, s), points);
      for (const j of range(points)) {
        expect(values[j]).toBeCloseTo(sum(s, L, (j * L) / points), 11);
        expect(valueAt(fromSeries(L, s), (j * L) / points)).toBeCloseTo(values[j], 11);
      }
    }),
  );
});

test('an interpolant passes through its values on odd and even grids', () => {
  fc.assert(
    fc.property(numbers, length, (values, L) => {
      const u = interpolate(L, values);
      values.forEach((value, j) => expect(valueAt(u, (j * L) / values.length)).toBeCloseTo(value, 12));
    }),
  );
  expect(toSeries(interpolate(1, [1, -1, 1, -1]))).toMatchObject({ cos: [0, 1] });
});

test('a product is the product at every point, not only on a grid', () => {
  fc.assert(
    fc.property(series, series, length, number, (s, t, L, fraction) => {
      const x = (fraction * L) / Math.E;
      expect(valueAt(product(fromSeries(L, s), fromSeries(L, t)), x)).toBeCloseTo(
        sum(s, L, x) * sum(t, L, x),
        9,
      );
    }),
  );
});

test('Λ inverts 1 − ∂ₓ², and keeps the mean', () => {
  fc.assert(
    fc.property(series, length, (s, L) => {
      const v = lambda(fromSeries(L, s));
      expect(maxNorm(minus(minus(v, dx(dx(v))), fromSeries(L, s)))).toBeLessThan(1e-13);
      expect(meanOf(v)).toBe(s.mean);
    }),
  );
});

test('bad spaces and mixed lengths are refused', () => {
  expect(() => zeroField({ length: 0, modes: 1 })).toThrow(/length must be positive/);
  expect(() => zeroField({ length: 1, modes: 1.5 })).toThrow(/whole number/);
  expect(() => plus(fromSeries(1, {}), fromSeries(2, {}))).toThrow(InputError);
});
