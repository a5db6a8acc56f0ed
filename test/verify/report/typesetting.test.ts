import { expect, test } from 'vitest';
import { BLACK_BOX_CHECKS } from '#gate/scheme/suite';
import { formula, html, prose } from '#pages';
import { PAPER } from '#paper';
import { formulaListing } from '#any-paper/formula-listing';
import { texOfLines, typesetProse } from '#report/typeset-formulas';
import { OWN_CHECKS } from '#self/own-checks';
import { OWN_STATEMENTS } from '#self/own-statements';
import { COVERAGE } from '#spec/coverage';
import { ALL_FINDINGS } from '#spec/findings/index';
import { STATEMENTS } from '#spec/statements/index';

const { formulas } = await formulaListing(PAPER);

/** Bad TeX throws. TeX outside dollar signs, or a backslash that a plain string swallowed, would not. */
function expectTypeset(...texts: string[]) {
  for (const text of texts) {
    expect(text).not.toMatch(/(?!\n)\p{Cc}/u);
    // A displayed formula comes from spec/formulas, and is not typed here.
    expect(text.replace(/\$\$⟦[^⟧]*⟧\$\$/g, '')).not.toContain('$$');
    expect(
      html`${prose(typesetProse(text, formulas))}`.text.replace(/<math[^]*?<\/math>/g, ''),
    ).not.toContain('\\');
  }
}

test.each([...STATEMENTS, ...OWN_STATEMENTS])('the statement $id', ({ claim, hypotheses, notChecked }) => {
  expectTypeset(claim, ...hypotheses.map(({ text }) => text), ...notChecked);
});

for (const catalogue of [PAPER.checks, OWN_CHECKS, BLACK_BOX_CHECKS]) {
  test.each(catalogue.ids())('the claim of %s', async (id) => {
    const { claim, title } = await catalogue.load(id);
    expectTypeset(claim);
    expect(title).not.toMatch(/[$\\]/);
  });
}

test.each(ALL_FINDINGS)('the finding $id', ({ description, consequence, letter }) => {
  expectTypeset(description, consequence, letter!.point, letter!.remedy);
});

test('the equations of the coverage page', () => {
  for (const { formulas: names, reason = '' } of COVERAGE) {
    expect(formula(texOfLines(names, formulas), true).text).toContain('<math');
    expectTypeset(reason);
  }
});
