import { expect, test } from 'vitest';
import { FormulaBook, type Scope } from '#algebra';
import { fromSeries } from '#spectral';
import { FORMULARY } from '#spec/formulas/index';

const u = fromSeries(2 * Math.PI, { sin: [0, 3] });
const reading = (text: string) => new FormulaBook(FORMULARY, ['meanKept', 'H']).with({ meanKept: text });
const valueOf = (term: string, scope: Scope) => reading(`y = ${term}`).number('meanKept', scope);
const times = { 'over t': [0, 1, 3].map((t) => ({ t, 'over paths': [{ y: t }, { y: 3 * t }] })) };

test.each([
  ['normL2(u)^2 + normH1(u)^2', { u }, 9 * Math.PI + 45 * Math.PI],
  ['normLinf(u_x) - inf(x, u) + value(u, π/4)', { u }, 12],
  ['integral(H)', { u }, 27 * Math.PI],
  ['normL2(P_N(u^2 + 1))^2', { u, N: 4 }, 20.25 * Math.PI],
  ['sup(t, E(y^2)) + int(t, E(y))', times, 45 + 9],
  ['inf(t, Prob(y < 4))', times, 0.5],
  ['lim(t, inf, t)', { ...times, 'lim()': (values: number[]) => values[2] }, 3],
  [
    'sum(i, sum(j, a_ij b_j)) + b_2',
    {
      b_i: [1, 10],
      a_ij: [
        [1, 2],
        [3, 4],
      ],
    },
    74,
  ],
  ['normHS(G, 1)^2 + at(t^2, t, 3) + O(τ)', { 'normHS(G,1)': 2, O: 5, τ: 2 }, 23],
])('%s', (term, scope, expected) => {
  expect(valueOf(term, scope as Scope)).toBeCloseTo(expected, 10);
});

test.each([
  ['1 <= 3', -0.5],
  ['3 >= 2 >= 6', 0.5],
  ['1 = 3', 0.5],
  ['0 > 0', 1],
  ['1 < inf', -1],
  ['inf < inf', 1],
  ['1 < 0 => 1 = 2', -1],
  ['1 < 0 <=> 1 = 1', 1],
  ['sqrt(-1) <= 1', NaN],
  ['u <= 3', 0],
])('the excess of %s is %d', (text, expected) => {
  expect(reading(text).excess('meanKept', { u })).toBe(expected);
});

test('what was not measured is named, with its place', () => {
  expect(() => reading('1 = 2 + g_x').excess('meanKept', { u })).toThrow(
    expect.objectContaining({ at: 8, text: '1 = 2 + g_x', message: expect.stringContaining('"g"') }),
  );
});

test('a check cannot read a formula that it does not show', () => {
  expect(() => new FormulaBook(FORMULARY, []).text('embedding')).toThrow(/does not show/);
});

test('scaling multiplies the whole of the last side', () => {
  const passes = (factor: number) => reading('3 <= 4 + 6').scaled('meanKept', factor).holds('meanKept', {});
  expect([0.29, 0.31].map(passes)).toEqual([false, true]);
});
