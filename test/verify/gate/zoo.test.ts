import { describe, expect, test } from 'vitest';
import { AdvanceRequest } from '#spec/schemas/protocol';
import { CheckResult } from '#spec/schemas/report';
import { violations } from '#text/json/schema';
import { judged } from './plain-solver.js';
import { RIGHT_SOLVERS, WRONG_SOLVERS } from './zoo.js';

test.each(Object.entries(RIGHT_SOLVERS))('passes %s', async (_, design) => {
  // The other checks do not depend on the tableau or on how its stages are solved.
  const results = await judged(design, [
    'drift',
    'outside-order',
    'outside-energy',
    'own-steps',
    'symplectic',
  ]);
  expect(results.map(({ verdict, explanation }) => explanation ?? verdict)).toEqual(Array(5).fill('pass'));
});

describe.each(Object.entries(WRONG_SOLVERS))('the check %s', (name, solvers) => {
  test.each(solvers)('fails and explains %s', async (_, design, words) => {
    const [result] = await judged(design, [name]);
    expect(result.explanation).toMatch(words);
    expect(result.verdict).toBe('fail');
    expect(violations(CheckResult, result)).toEqual([]);
    const saved = result.measurements.find(({ holds }) => !holds)!.counterexample as any;
    expect(violations(AdvanceRequest, saved.request)).toEqual([]);
  });
});
