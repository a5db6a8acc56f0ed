import { expect, test } from 'vitest';
import { CheckResult } from '../../../spec/schemas/report.js';
import { violations } from '../../../src/input/schema.js';
import { CHECKS } from '../../../verify/runner/job.js';
import { runQuick } from '../../support/checks.js';

test.each(CHECKS.ids())('%s passes on the built-in solver and rejects its controls', async (id) => {
  const result = await runQuick(id);
  expect(result.explanation).toBeUndefined();
  expect(result.verdict).toBe('pass');
  expect(violations(CheckResult, result)).toEqual([]);
});
