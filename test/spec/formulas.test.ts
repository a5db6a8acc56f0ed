import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requireReadable } from '#algebra';
import { formulaListing } from '#any-paper/formula-listing';
import { PAPER } from '#paper';
import { COVERAGE } from '#spec/coverage';
import { FORMULARY, FORMULA_NAMES, formulasIn, roleOf } from '#spec/formulas/index';
import { STATEMENTS } from '#spec/statements/index';

const { formulas } = await formulaListing(PAPER);
const unread = formulas.filter(({ checked }) => !checked);

test('at most 15 formulas are read by no check, all of them hypotheses or notation', () => {
  expect(unread.length).toBeLessThanOrEqual(15);
  expect(unread.filter(({ role }) => role !== 'hypothesis' && role !== 'definition')).toEqual([]);
});

test('a formula that no check reads is there because a page shows it', () => {
  const shown = [
    ...COVERAGE.flatMap((entry) => entry.formulas),
    ...STATEMENTS.flatMap(({ claim, hypotheses }) => [claim, ...hypotheses.map(({ text }) => text)]).flatMap(
      formulasIn,
    ),
  ];
  expect(shown).toEqual(expect.arrayContaining(unread.map(({ id }) => id)));
});

test.each(STATEMENTS.filter(({ id }) => /^(prop|thm|lemma)-/.test(id)))(
  'every identity and inequality that $id claims is read by one of its own checks',
  ({ id, claim }) => {
    const claimed = formulasIn(claim).filter((name) => ['identity', 'inequality'].includes(roleOf(name)));
    const own = formulas.filter(({ statements }) => statements.includes(id)).map((formula) => formula.id);
    expect(claimed).not.toEqual([]);
    // The two-forms are proved where they are introduced.
    expect(claimed.filter((name) => !own.includes(name) && !name.endsWith('InFields'))).toEqual([]);
  },
);

test('no id is used twice, where the later formula would hide the earlier', async () => {
  const files = readdirSync('spec/formulas').filter((file) => file !== 'index.ts');
  const modules = await Promise.all(files.map((file) => import(`#spec/formulas/${file.slice(0, -3)}`)));
  const entries = modules
    .flatMap((module) => Object.values<object>(module))
    .flatMap((table) => Object.entries(table));
  const ids = entries.filter(([, entry]) => entry?.role).map(([id]) => id);
  expect(ids.sort()).toEqual(FORMULA_NAMES.toSorted());
});

test("the paper's own texts would be accepted as amendments", () => {
  for (const { text } of formulas) expect(() => requireReadable(text, FORMULARY), text).not.toThrow();
});
