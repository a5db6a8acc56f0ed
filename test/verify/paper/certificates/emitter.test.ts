import { expect, test } from 'vitest';
import { filledIn } from '#algebra/coq/citations';
import { identityOf } from '#paper/certificates/identities';
import { untranslatedIn } from '#algebra/coq/refusal';
import { FORMULARY, FORMULAS } from '#spec/formulas/index';

const cited = (text: string, clauses = '') =>
  filledIn(`«equation${clauses}»`, {
    formulas: { ...FORMULAS, equation: text },
    constants: FORMULARY.constants!,
    enclosures: {},
  });

test.each([
  ['a - (b - c) = a - b - c', '(a - (b - c) = a - b - c)'],
  ['frac(a, b c) = (a + b)^2', '(a / (b * c) = (a + b) ^ 2)'],
  ['(-a)^2 = -a^2', '((- a) ^ 2 = - a ^ 2)'],
  ['(a^2)^3 = N^(-1/2)', '((a ^ 2) ^ 3 = 1 / sqrt N)'],
  ['a < 0 => log(abs(a)) <= .5', '((a < 0) -> (ln (Rabs a) <= 0.5))'],
  ['sum(j, a_ij) = b_i', '((forall i, (i < s)%nat -> sum s (fun j => a_ i j) = b_ i))'],
])('%s keeps its brackets as numbers', (text, coq) => {
  expect(cited(text)).toBe(coq);
});

test.each([
  ['u_xt = c u + c', '(dx (dt u) == c · u + const c)'],
  ['normH1(u)^2 = l2(u, Λ(g))', '(h1 u u = integral (u * Λ g))'],
  ['d(u) = 0', '(for_both_variations (fun d => d u == const 0))'],
  [
    'partial(u p + 2, p) = u/2',
    '(let _p := var 0 p in let _u := var 1 u in at_fields (partial _p (_u * _p + polynomial_const 2)%P) == u * const (1 / 2))',
  ],
  ['wedge(d(u), 2 d(p)) = 0', '(wedge (d u) (fun d => 2 · d p) == const 0)'],
])('%s is written on fields', (text, coq) => {
  expect(cited(text, '; on fields').replace(/\s+/g, ' ')).toBe(coq);
});

test('a sum stays a sum and a list a list, and an entry with a number is counted from 1', () => {
  const onFive = (text: string, clauses = '') =>
    cited(text, `; on five fields; where z${clauses}`).replace(/\s+/g, ' ');
  expect(onFive('sum(j, a_ij z_j) = z_2')).toBe(
    '(let z_ := (entry [u; φ; w; v; p])%F in for_each_index 5 (fun i => field_sum 5 (fun j => a_ i j · z_ j) == φ))',
  );
  expect(untranslatedIn(onFive('r_i = 0', '; with r = [u, p]'))).toHaveLength(1);
  expect(untranslatedIn(onFive('partial(u, r_i) = 0', '; with r = [u, u, u, u, 2 p]'))).toHaveLength(1);
});

test('an expectation is taken over the outcome of the symbols that are said to have one', () => {
  expect(cited('y^2 <= c E(V_i^2)', '; at k: y; at k ω: V_')).toContain(
    'y k ^ 2 <= c * E (fun ω => V_ i k ω ^ 2)',
  );
});

test.each([
  'E(u) = 0',
  'u < g',
  'frac(1, u) = g',
  'x u = g',
  'exp(u) = g',
  'u^(1/3) = g',
  'partial(Λ(u), u) = 0',
])('%s has no statement on fields, and says so', (text) => {
  expect(untranslatedIn(cited(text, '; on fields'))).toEqual([
    expect.stringContaining('equation cannot be stated'),
  ]);
});

test('a symbol stands in for an expectation, and a citation of no formula is an error', () => {
  expect(cited('y^2 <= E(U^2)', '; E(U^2) ↦ square')).toBe('(y ^ 2 <= square)');
  expect(() => filledIn('«nothing»', { formulas: FORMULAS, constants: [], enclosures: {} })).toThrow(
    '"nothing"',
  );
});

test('a closed form has its side conditions as hypotheses, and leaves the derivative to Coq', () => {
  const step = { text: '', provided: ['kernelDenominator'], shows: ['kernelEquation'] } as const;
  const proof = { title: '', where: ['kernel'], steps: [step], wrong: [] } as const;
  const { claim, formulas } = identityOf(proof, step, 'kernelEquation', FORMULAS);
  expect(claim).toMatch(/sinh \(1 \/ 2 \* L\) > 0 ->\s+Derive \(fun x => Derive G x\) x = G x$/);
  expect(formulas).toEqual(['kernelEquation', 'kernelDenominator', 'kernel']);
});
