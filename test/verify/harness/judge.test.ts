import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StageError } from '#errors';
import {
  atLeast,
  atMost,
  between,
  combinedVerdict,
  HypothesisFails,
  NotApplicable,
  overCases,
  runCheck,
} from '#harness';
import { CheckResult } from '#spec/schemas/report';
import { violations } from '#text/json/schema';

const bound = atMost(1, 'a reason');
const good = { quantity: 'x', value: 0.5, bound, samples: 1 };
const rejected = { wrong: 'y', value: 2, bound };

async function resultOf(run: () => any, kind: any = 'round-off') {
  const result = await runCheck(
    { id: 'a/b', source: '', command: '' },
    { title: '', claim: '', kind, run },
    undefined,
  );
  expect(violations(CheckResult, JSON.parse(JSON.stringify(result)))).toEqual([]);
  return result;
}

const judged = (changes: object, kind?: string) =>
  resultOf(() => ({ inputs: { n: NaN }, measurements: [good], controls: [rejected], ...changes }), kind);

test('a measurement within its bound, with a rejected control, passes', async () => {
  expect((await judged({})).verdict).toBe('pass');
});

describe('no number, no pass', () => {
  test.each([
    ['NaN', { value: NaN }],
    ['minus infinity', { value: -Infinity }],
    ['null', { value: null }],
    ['an empty sample', { samples: 0 }],
    ['a bound of NaN', { bound: atMost(NaN, '') }],
    ['an infinite bound', { bound: atMost(Infinity, '') }],
    ['no limit at all', { bound: { reason: '' } }],
    ['a value above', { value: 1.01 }],
    ['a value below', { bound: atLeast(0.6, '') }],
    ['a value beside', { bound: between(0.6, 0.7, '') }],
  ])('%s', async (_, change) => {
    expect((await judged({ measurements: [good, { ...good, ...change }] })).verdict).toBe('fail');
  });

  test.each([
    ['no measurement', { measurements: [] }, /Nothing was measured/],
    ['no control', { controls: [] }, /no control/],
    ['a control that slips through', { controls: [rejected, { ...rejected, value: 1 }] }, /was not rejected/],
    ['a control without a number', { controls: [{ ...rejected, value: NaN }] }, /was not rejected/],
  ])('%s', async (_, changes, explanation) => {
    expect(await judged(changes)).toMatchObject({
      verdict: 'fail',
      explanation: expect.stringMatching(explanation),
    });
  });

  test('a statistical check without its false-alarm rate', async () => {
    expect((await judged({}, 'statistical')).verdict).toBe('fail');
  });
});

test.each([
  [new TypeError('oops'), 'inconclusive', undefined],
  [new StageError(1, 1, 1), 'inconclusive', undefined],
  [new NotApplicable('why'), 'not-applicable', undefined],
  [new HypothesisFails('why'), 'not-applicable', 'why'],
])('throwing %s gives %s', async (error, verdict, failedHypothesis) => {
  const result = await resultOf(() => {
    throw error;
  });
  expect([result.verdict, result.failedHypothesis]).toEqual([verdict, failedHypothesis]);
});

test('a whole is as bad as its worst part, and nothing is no pass', () => {
  expect(combinedVerdict(['pass', 'inconclusive', 'fail'])).toBe('fail');
  expect(combinedVerdict(['pass', 'inconclusive'])).toBe('inconclusive');
  expect(combinedVerdict(['not-applicable', 'pass'])).toBe('pass');
  expect(combinedVerdict(['not-applicable'])).toBe('not-applicable');
  expect(combinedVerdict([])).toBe('inconclusive');
});

describe('generated cases', () => {
  const cases = { arbitrary: fc.nat(1000), count: 100, seed: 1 };

  test('a failure is shrunk to the smallest case', () => {
    const [large, small] = overCases(cases, atMost(17, ''), (n) => ({ large: n, small: 0 }));
    expect(large.counterexample).toMatchObject({ case: 18, value: 18, seed: 1 });
    expect(small.counterexample).toBeUndefined();
  });

  test('an exception in one case is not lost', () => {
    const residuals = (n: number) => {
      if (n > 500) throw new Error('too large');
      return { n: 0 };
    };
    expect(() => overCases(cases, bound, residuals)).toThrow('too large');
  });
});
