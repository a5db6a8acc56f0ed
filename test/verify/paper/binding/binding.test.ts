import { expect, test } from 'vitest';
import { FormulaBook } from '#algebra';
import { atMost, samplingFor } from '#harness';
import { LIMITS } from '#paper/binding/limits';
import { NearMiss, RIGHT_SIDE } from '#paper/binding/near-miss';
import { family, search } from '#paper/binding/search';
import { greatestExcess } from '#paper/forms/inequality';
import { FORMULARY } from '#spec/formulas/index';

const formulas = new FormulaBook(FORMULARY, ['youngOnSquare']).with({ youngOnSquare: 'a <= 2 b + 1' });
const example = (a, b) => ({ datum: `${a}, ${b}`, scopes: [{ a, b }] });
const claim = { formula: 'youngOnSquare', about: 'it', within: atMost(0, '') };

test.each([
  ['b', 0.1, 0.75],
  [RIGHT_SIDE, 0.1, 0.8],
  ['a', 3, 1.25],
])('the tightest factor on %s is solved for', (part, factor, tightest) => {
  const found = NearMiss.of(formulas, 'youngOnSquare', part, factor).tightest([example(1, 2), example(4, 2)]);
  expect(found.example.datum).toBe('4, 2');
  expect(found.factor).toBeCloseTo(tightest, 12);
});

test('a part that an amendment took away has no near miss', () => {
  expect(NearMiss.of(formulas, 'youngOnSquare', 'b^2', 0.5)).toBeUndefined();
});

test.each([0, 1, 2])('a side that is no number is the worst case, in place %d', (place) => {
  const examples = [example(1, 2), example(9, 2)].toSpliced(place, 0, example(NaN, 2));
  expect(greatestExcess(formulas, claim, examples).value).toBeNaN();
});

test('the search stays in its ranges, and ends closer than it starts', () => {
  const line = family({
    name: 'a line',
    starts: [{ a: 1 }],
    ranges: { a: [0.5, 4] },
    at: ({ a }) => ({ scopes: [{ a }] }),
  });
  const distance = ({ scopes }) => 5 - scopes[0].a;
  const { starts, all } = search([line], [distance], samplingFor({ seed: 1, profile: 'standard' }, 'a'));
  expect(starts.map(({ datum }) => datum)).toEqual(['a line: a 1']);
  expect(Math.min(...all.map(distance))).toBeLessThan(distance(starts[0]));
  expect(all.every(({ scopes: [{ a }] }) => a >= 0.5 && a <= 4)).toBe(true);
});

test('values that settle have their limit, and values that run away an infinite one', () => {
  const limitOf = LIMITS['lim()'];
  expect([limitOf([1, 2, 2.5, 2.6]), limitOf([-1, -3, -10, -30])]).toEqual([2.6, -Infinity]);
});
