import { expect, test } from 'vitest';
import { OUTPUT_EDITION, pinOutputs, withoutCorrected } from '#harness';

const reading = { values: [1], within: 0 };
const old = { name: 'a run', randomness: 'none' as const, request: {}, readings: { a: reading, b: reading } };
const correction = { output: /run/, edition: OUTPUT_EDITION, reason: '' };

test('a corrected output is forgotten in an older baseline, and nothing else is', () => {
  expect(withoutCorrected(old, [correction])).toEqual([]);
  expect(withoutCorrected(old, [{ ...correction, reading: /a/ }])[0].readings).toEqual({ b: reading });
  expect(withoutCorrected(old, [{ ...correction, output: /other/ }])).toEqual([old]);
});

test('it is compared again in a baseline that is recorded today', async () => {
  const [pin] = await pinOutputs(async () => [old.readings], [old]);
  expect(withoutCorrected(pin, [correction])).toEqual([pin]);
});
