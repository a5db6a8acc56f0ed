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
  ['partial(u p, p) = u/2', '(at_fields [p; u] (partial 0 ((var 1) * (var 0))%P) == u * const (1 / 2))'],
])('%s is written on fields', (text, coq) => {
  expect(cited(text, '; on fields')).toBe(coq);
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
