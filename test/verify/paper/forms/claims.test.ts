import { expect, test } from 'vitest';
import { FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';

test('the search refutes a text that fails only away from the binding data', async () => {
  // The sides differ by (a − 3b)² − b²/10⁴, which is negative only if a/b is within 0.01 of 3.
  const amendments = { youngOnSquare: '6 a b <= a^2 + 8.9999 b^2' };
  const { measurements } = await runQuick('prop-2.3/young-steps', { amendments });
  const failed = measurements.filter(({ holds }) => !holds);
  expect(failed.map(({ quantity }) => quantity)).toEqual([expect.stringContaining('a search found')]);
  const { a, b } = (failed[0].counterexample as any).values.parameters;
  expect(Math.abs(a / b - 3)).toBeLessThan(0.01);
});

test('an open constant in the place of C₀ is judged as a rate', async () => {
  const verdictOn = async (embedding: string) =>
    (await runQuick('thm-2.1/embedding-constant', { amendments: { embedding } })).verdict;
  expect(await verdictOn('normLinf(u) <= C normH1(u)')).toBe('pass');
  expect(await verdictOn('normLinf(u) <= C normH1(u)^2')).toBe('fail');
});

test('a symbol that the claim does not speak of gives no verdict, and is named', async () => {
  const amendments = { youngOnSquare: 'a <= K_J' };
  const { verdict, explanation } = await runQuick('prop-2.3/young-steps', { amendments });
  expect(verdict).toBe('inconclusive');
  expect(explanation).toMatch(/"K_J" is not declared/);
});

test('Itô’s formula is proved from the equation, and not from a changed one', async () => {
  const { workings } = await runQuick('energy-law/drift-proof');
  expect(workings!.map(({ place }) => place)).toContain("Itô's formula for the energy");
  const equation = FORMULAS.equation.replace('2 u_x', '3 u_x');
  const changed = await runQuick('energy-law/drift-proof', { amendments: { equation } });
  expect(changed.verdict).toBe('inconclusive');
  expect(changed.explanation).toMatch(/later step is no longer proved/);
});
