import { expect, test } from 'vitest';
import { OWN_CHECKS } from '#self/own-checks';
import { CheckResult } from '#spec/schemas/report';
import { runQuick } from '#test/checks';
import { violations } from '#text/json/schema';

test.each(OWN_CHECKS.ids())('%s passes and rejects its controls', async (id) => {
  const result = await runQuick(id);
  expect(result.explanation).toBeUndefined();
  expect(result.verdict).toBe('pass');
  expect(violations(CheckResult, result)).toEqual([]);
});
