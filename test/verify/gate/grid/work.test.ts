import { expect, test } from 'vitest';
import { workText } from '#gate/grid/work';

// A method of second order whose time grows like points times steps.
const works = [32, 64, 128].map((points) => ({
  points,
  steps: points / 2,
  seconds: points ** 2 / 1e4,
  error: 10 / points ** 2,
}));

test.each([
  [1e-3, 'about 50 steps on 100 points, 1 s'],
  [1e-1, 'at most 16 steps on 32 points, 0.1 s'],
  [1e-5, 'more than 64 steps on 128 points, 1.6 s'],
])('the work for the error %d is %s', (error, text) => {
  expect(workText(works, error)).toBe(text);
});
