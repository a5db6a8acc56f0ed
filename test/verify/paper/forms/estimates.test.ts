import { expect, test } from 'vitest';
import { FormulaBook } from '#algebra';
import { atMost, between, samplingFor } from '#harness';
import { estimates } from '#paper/forms/estimates';
import { FORMULARY } from '#spec/formulas/index';

function run(check) {
  const formulas = new FormulaBook(FORMULARY, ['youngOnSquare', 'continuousInTime']);
  const context = { ...samplingFor({ seed: 1, profile: 'quick' }, 'a'), formulas };
  return estimates({ title: '', kind: 'observed', claim: '', inputs: {}, ...check }).run(context);
}

const values = (list) => list.map(({ value }) => Number(value.toFixed(9)));
const young = { formula: 'youngOnSquare', about: 'it', within: atMost(0, '') };
const onNumbers = () => [{ datum: 'a = 1, b = 2', scopes: [{ a: 1, b: 2 }] }];

test('a rate is fitted to what setUp computed, and its control to the wrong data', () => {
  const power = (p) => [1, 2, 4].map((x) => ({ x, y: 3 * x ** p }));
  const { measurements, controls, inputs } = run({
    setUp: () => ({ p: 2 }),
    rates: [
      {
        quantity: 'p',
        points: ({ p }) => power(p),
        within: between(1.9, 2.1, ''),
        wrongData: { slow: () => power(1.5) },
      },
    ],
    inputs: ({ p }) => ({ p }),
  });
  expect([values(measurements), values(controls), inputs]).toEqual([[2], [1.5], { p: 2 }]);
});

test('an open constant grows by the power that the formula lacks', () => {
  const examples = [10, 100, 1000].map((x) => ({
    x,
    datum: `t = 1/${x}`,
    scopes: [{ t: 1 / x, 'E(normH3(u - u_0)^2)': 5 / x }],
  }));
  const { measurements, controls, tables } = run({
    openConstants: [
      {
        formula: 'continuousInTime',
        about: 'it',
        along: () => [{ of: '1/t', examples }],
        wrongTexts: { more: ['C t', 'C t^1.25'] },
      },
    ],
  });
  expect(measurements[0].value).toBeCloseTo(0, 12);
  expect(values(controls)).toEqual([0.25]);
  expect(tables[0].rows[0][2]).toBeCloseTo(5, 12);
});

test('inequalities with the same data compute them once', () => {
  let calls = 0;
  const on = () => {
    calls++;
    return onNumbers();
  };
  expect(run({ inequalities: [young, young], on }).measurements).toHaveLength(2);
  expect(calls).toBe(1);
});

test('an inequality without data, or a near miss in a part that is not there, is an error', () => {
  expect(() => run({ inequalities: [young] })).toThrow(/youngOnSquare needs both/);
  expect(() => run({ inequalities: [{ ...young, nearMisses: { z: 2 } }], on: onNumbers })).toThrow(
    /has no part z/,
  );
});
