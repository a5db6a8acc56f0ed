import { expect, it } from 'vitest';
import { minimumAmong, minimumBetween } from '#numerics/minimum';

it('finds a smooth minimum', () => {
  const { value, place } = minimumBetween(Math.cos, 2, 4);
  expect(value).toBeCloseTo(-1, 12);
  expect(place).toBeCloseTo(Math.PI, 5);
});

it('finds a corner to the last digits', () => {
  const { place } = minimumBetween((x) => Math.abs(x * x - 2), 0, 3, Number.EPSILON);
  expect(place).toBeCloseTo(Math.SQRT2, 14);
});

it('finds the deepest dip, though another has the lowest sample', () => {
  const f = (x) => Math.min((x - 1) ** 2, (x - 4.4) ** 2 - 0.1);
  expect(minimumAmong(f, [0, 1, 2, 3, 4, 5, 6]).place).toBeCloseTo(4.4, 5);
});

it('finds a minimum at an end exactly', () => {
  expect(minimumAmong((x) => -x, [0, 1, 2])).toEqual({ value: -2, place: 2 });
});
