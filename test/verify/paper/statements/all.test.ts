import { expect, test } from 'vitest';
import { FormulaLog } from '#algebra';
import { formulasOf } from '#harness';
import { PAPER } from '#paper';
import { CheckResult } from '#spec/schemas/report';
import { runQuick } from '#test/checks';
import { violations } from '#text/json/schema';

test.each(PAPER.checks.ids())('%s passes on the built-in solver and rejects its controls', async (id) => {
  const reading = new FormulaLog();
  const result = await runQuick(id, {}, {}, reading);
  expect(result.explanation).toBeUndefined();
  expect(result.verdict).toBe('pass');
  expect(violations(CheckResult, result)).toEqual([]);
  // What a check shows, it reads. The enclosures evaluate the paper's texts off the record, as no judge of others.
  if (id === 'thm-2.1/enclosures') return;
  expect(reading.all()).toEqual(new Set(formulasOf(await PAPER.checks.load(id))));
});
