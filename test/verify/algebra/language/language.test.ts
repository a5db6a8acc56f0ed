import fc from 'fast-check';
import temml from 'temml';
import { expect, test } from 'vitest';
import { FormulaError, isSameClaim, mutantsOf, parse, requireReadable, spelling, tex } from '#algebra';
import { FORMULARY } from '#spec/formulas/index';

const compact = (source: string) => source.replace(/\\left|\\right|\\,| /g, '');

test.each([
  ['H = u^2 + 1/2 u_xx^2', String.raw`H = u^{2} + \tfrac{1}{2} u_{xx}^{2}`],
  ['dx(u p) = a * (b - c)', String.raw`\partial_x(u p) = a (b - c)`],
  ['integral(u - v) <= (a + b)/c', String.raw`\int (u - v) dx \le \frac{a + b}{c}`],
  ['dx(u)^2 = N^(-1/2)', String.raw`(\partial_x{u})^{2} = N^{-1/2}`],
  ['sum(i, b_i) u = 2 3', String.raw`({\textstyle\sum_{i}} b_{i}) u = 2 \cdot 3`],
  ['a - -b < inf => E(Ubar) > 0', String.raw`a - (-b) < \infty \implies \mathbb E[\bar{U}] > 0`],
  ['M = [[0, -1], [1, 0]]', String.raw`M = \begin{bmatrix}0 & -1 \\ 1 & 0\end{bmatrix}`],
])('%s keeps its grouping in TeX', (formula, expected) => {
  expect(compact(tex(formula, FORMULARY.notation))).toBe(compact(expected));
});

test('other spellings give the same tree', () => {
  expect(spelling(parse('y≤−1/2*y**2+∞'))).toBe(spelling(parse('y <= -1/2 y^2 + inf')));
});

test.each([
  ['u = (v + w', 4, /not closed/],
  ['u = v +', 7, /missing/],
  ['u = v ? w', 6, /out of place/],
  ['u = zeta', 4, /no symbol "zeta"/],
  ['u = normh1(u)', 4, /Did you mean "normH1"/],
  ['u = v(w + p)', 4, /space before the bracket/],
  ['u = h1(u)', 4, /takes 2 arguments/],
  ['u + v', 5, /needs one of/],
  ['u = (u + v)^1000000', 12, /limit/],
  ['u = 1e999999', 4, /limit/],
  ['u = E(E(E(u)))', 8, /limit/],
  ['u = sum(2, u)', 8, /variable first/],
  ['u = constructor(u)', 4, /no function/],
  [`u = ${'('.repeat(99)}u`, 44, /nest/],
])('%s is refused at its place', (text, at, message) => {
  expect(() => requireReadable(text, FORMULARY)).toThrow(
    expect.objectContaining({ at, message: expect.stringMatching(message) }),
  );
});

test('any text is refused with a place, or can be typeset', () => {
  const word = fc.constantFrom(
    'u',
    "m'",
    'u_x',
    'Xnext',
    '2',
    '1e-3',
    '+',
    '-',
    '/',
    '^',
    '(',
    ')',
    'dx(',
    'exp(',
    'normH1(',
    'E(',
    '[',
    ']',
    ',',
    '$',
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 6 }), (words) => {
      const text = `u = ${words.join(' ')}`;
      try {
        requireReadable(text, FORMULARY);
      } catch (error) {
        return error instanceof FormulaError && error.at <= text.length;
      }
      return temml.renderToString(tex(text, FORMULARY.notation), { throwOnError: true }).includes('<math');
    }),
    { numRuns: 3000 },
  );
});

test('the mutants change each sign, coefficient and exponent, written or not', () => {
  expect(mutantsOf('y = -1/2 u^2 + v', false, false).sort()).toEqual(
    [
      '-y = -1/2 u^2 + v',
      '2 y = -1/2 u^2 + v',
      'y = 1/2 u^2 + v',
      'y = -2/2 u^2 + v',
      'y = -1/3 u^2 + v',
      'y = -1/2 u^3 + v',
      'y = -1/2 u^2 - v',
      'y = -1/2 u^2 + 2 v',
    ].sort(),
  );
  expect(mutantsOf('c = 0.4 u', true, true)).toEqual(['c = 0.5 u', 'c = 0.3 u', 'c = -0.4 u']);
});

test.each([
  ['h1(u, F) = 0', '-2 h1(u, F) = 0', true],
  ['Ω + integral(κ_x) = y', 'Ω - integral(κ_x) = y', true],
  ['E(abs(V)) <= C_T τ', '2 E(abs(V)) <= C_T τ', true],
  ['a > 0 => sup(t, y) < inf', 'a > 0 => 2 sup(t, y) < inf', true],
  ['y <= 0', '-y <= 0', false],
  ['y <= z', '2 y <= z', false],
  ['y <= z + C_T τ', '2 y <= z + C_T τ', false],
  ['E(abs(V)) <= C_T τ', 'E(abs(V)) <= C_T τ^2', false],
  ['E(y^2) = 1', 'E(y^3) = 1', false],
  ['partial(S, u) = 0', 'partial(S, u)^2 + partial(S, v) = 0', false],
  ['v = partial(S, u)', 'v = 2 partial(S, u)', false],
])('%s and %s are the same claim: %s', (one, other, expected) => {
  expect(isSameClaim(one, other, FORMULARY)).toBe(expected);
});
