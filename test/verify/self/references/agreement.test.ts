import { expect, test } from 'vitest';
import { InputError } from '#errors';
import { agreement, gapBetween, refusal } from '#self/references/agreement';
import { showing } from '#self/references/written-forms';

test.each<[unknown, unknown, number]>([
  [{ a: [1, 2.5], more: 1 }, { a: [1, 2.5] }, 0],
  [[0.5, 4.5, 0.25], [0.25, 0.5, 0], 4],
  [10.5, 10, 0.05],
  [2 ** 52, 2 ** 52 + 1, 1],
  [[NaN], [0], 1],
  [[null], [0], 1],
  [[1, 2, 3], [1, 2], 1],
  [{}, { a: 0 }, 1],
  [{ a: 0 }, { a: undefined }, 1],
  [undefined, { a: 0 }, 1],
  ['a mean', /jump/, 1],
])('%j is off %j by %d', (found, right, size) => {
  expect(gapBetween(found, right).size).toBeCloseTo(size, 14);
});

test('a miss names its trial and its place, and an exception is a miss', async () => {
  const trial = { name: 'a wave', found: () => ({ cos: [1, 0.75] }), right: { cos: [1, 0.5] } };
  expect((await agreement('', [trial])).diagnosis).toBe(
    'With a wave, the result.cos[1] is 0.75, and should be 0.5.',
  );
  expect((await agreement('', [{ ...trial, found: () => JSON.parse('{') }])).value).toBe(1);
});

test('only the right error is a refusal', async () => {
  const attempts = [new InputError('no'), new TypeError('no')].map((error) => () => Promise.reject(error));
  const gaps = [...attempts, () => 1].map((attempt) => agreement('', [refusal('', attempt, 'InputError')]));
  expect((await Promise.all(gaps)).map(({ value }) => value)).toEqual([0, 1, 1]);
});

test('printed numbers need their order and their digits', () => {
  const { accepts } = showing([
    [1.23456, 4],
    [-2e-7, 2],
  ]);
  expect(['t = 1.235 +- -2.0e-7', '1.23, -2e-7', '-2e-7, 1.235', '1.235, 2e-7'].map(accepts)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
