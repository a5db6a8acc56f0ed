import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reader } from '#algebra';
import { valueOf } from '#algebra/polynomial-tree';
import { withoutDenominators } from '#algebra/elementary';
import { solve } from '#algebra/rules';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER } from '#paper';
import { dx, l2Norm, lambda, minus, project } from '#spectral';
import { FORMULARY } from '#spec/formulas/index';

const reader = new Reader(FORMULARY);
const reduced = (expression: string) => withoutDenominators(reader.known(reader.read(expression)));

test.each([
  ['(u + v)^2 - u^2', '2 u v + v^2'],
  ['1/2 u - 0.25 u', '1/4 u'],
  ['dx(u^2 u_t)', '2 u u_t u_x + u^2 u_xt'],
  ['dx(c x t) + dt(c x t)', 'c t + c x'],
  ['wedge(d(v), d(u))', '-d(u) d(v)'],
  ['wedge(d(u), d(u))', '0'],
  ['d(u ξ)', 'd(u) ξ'],
  ['dx(dx(Λ(u^2)))', '-u^2 + Λ[u^2]'],
  ['Λ(2 u u_x)', 'Λ[u^2]_x'],
  ['Λ(3) + P_N(3)', '3'],
  ['P_N(Λ(P_N(u))) - Λ(P_N(u))', '0'],
  ['P_N(u) - u', 'P_N[u] - u'],
  ['integral(u u_xx + u_x^2)', '0'],
  ['integral(u_x^3)', '-2 ∫[u u_x u_xx]'],
  ['integral(c)', 'c ∫[1]'],
  ['u (v + w) - 25e-2 u v', '3/4 u v + u w'],
  ['normH1(u)^2 - normL2(u)^2 - l2(u_x, u_x)', '0'],
  ['integral(P_N(u^2)) + integral(Λ(u) - u)', '0'],
  ['integral(wedge(d(u), d(u_xx)))', '0'],
  ['u^2/u - u^(-1) u^2', '0'],
  ['dx(log(u)) - frac(u_x, u)', '0'],
  ['integral(u Λ(u^2)) - integral(Λ(u) u^2)', '0'],
  ['integral(u^2 dx(Λ(u^2)))', '0'],
  ['integral(u Λ(v Λ(w_x))) + integral(w dx(Λ(v Λ(u))))', '0'],
  ['integral(u inverse(1 + c ∂, v)) - integral(v inverse(1 - c ∂, u))', '0'],
  ['inverse(1 - c^2 ∂^2, u - c^2 u_xx) - inverse(2 - 2 ∂^2, 2 v) + Λ(v)', 'u'],
  ['2 u dx(sqrt(u)) - u_x sqrt(u) + dx(sin(v)) - v_x cos(v)', '0'],
  ['exp(log(u)) + exp(u - u)', '1 + u'],
  ['value(u v, X) - value(u, X) value(v, Y)', 'u(X) v(X) - u(X) v(Y)'],
])('%s reduces to %s', (expression, expected) => {
  expect(String(reduced(expression))).toBe(expected);
});

test.each([
  ['tanh(u)', /not in the language/],
  ['a_ij', /has no value/],
  ['frac(1, u - u)', /of zero/],
  ['integral(x u_x)', /periodic/],
  ['dt(integral(u))', /cannot be differentiated/],
  ['d(d(u))', /form already/],
  ['at(u, x, 0)', /no closed form/],
  ['partial(u, 2 u)', /single variable/],
  ['partial(exp(u), u)', /not a polynomial/],
  ['partial(Λ(u^2), u)', /not a polynomial/],
  ['partial(integral(u), u)', /not a polynomial/],
  ['dx(value(u, x))', /not a fixed point/],
  ['Λ(wedge(d(u), d(v)))', /two-form/],
])('%s is refused rather than guessed at', (expression, message) => {
  expect(() => reduced(expression)).toThrow(message);
});

test('an equation is solved only for a variable that stands alone in it', () => {
  const [u] = reader.read('u').variables();
  expect(String(solve(reader.read('2 u - v^2'), u)?.value)).toBe('1/2 v^2');
  for (const f of ['u v - 1', 'u + u^2', 'v']) expect(solve(reader.read(f), u)).toBeUndefined();
});

const monomials = fc.array(fc.constantFrom('u', 'u_x', 'u_xx', 'u_xxx', 'v', 'v_x', 'v_xx'), {
  minLength: 1,
  maxLength: 3,
});
const polynomials = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 5 }), monomials), { minLength: 1, maxLength: 3 })
  .map((terms) => terms.map(([coefficient, factors]) => [coefficient, ...factors].join(' ')).join(' - '));

test('a total derivative has no integral, and Λ commutes with it', () => {
  fc.assert(
    fc.property(polynomials, (f) => {
      expect(reduced(`integral(dx(${f}))`).isZero()).toBe(true);
      expect(reduced(`Λ(dx(${f})) - dx(Λ(${f}))`).isZero()).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('the normal forms have the values that the spectral operators give', () => {
  const recipe = { modes: 3, length: 5, decay: 1, amplitude: 1, key: 1 };
  const fields = { u: generatedState(recipe, 1), v: generatedState(recipe, 2), L: 5, '@uniform': 1 };
  fc.assert(
    fc.property(polynomials, (f) => {
      const plain = valueOf(reader.read(`${f} + u`), fields);
      const expected = dx(dx(project(lambda(plain), 4)));
      const actual = valueOf(reduced(`dx(dx(P_N(Λ(${f} + u))))`), { ...fields, N: 4 });
      expect(l2Norm(minus(actual, expected))).toBeLessThan(1e-10 * l2Norm(plain));
    }),
    { numRuns: 40 },
  );
});

test('a check is exact if and only if it is named as a proof', async () => {
  for (const id of PAPER.checks.ids()) {
    const { kind } = await PAPER.checks.load(id);
    expect(kind === 'exact', id).toBe(id.endsWith('-proof'));
  }
});
