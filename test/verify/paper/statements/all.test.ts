import { expect, test } from 'vitest';
import { CHECKS } from '#paper';
import { CheckResult } from '#spec/schemas/report';
import { runQuick } from '#test/checks';
import { violations } from '#text/json/schema';

test.each(CHECKS.ids())('%s passes on the built-in solver and rejects its controls', async (id) => {
  const result = await runQuick(id);
  expect(result.explanation).toBeUndefined();
  expect(result.verdict).toBe('pass');
  expect(violations(CheckResult, result)).toEqual([]);
});
