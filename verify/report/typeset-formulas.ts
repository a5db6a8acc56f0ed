// Prose mentions formulas by their ids. This replaces each id by the TeX of the text that the run judged.
import type { Run } from '#harness';
import { type FormulaLine, texOf } from '#pages/formula-lines';
import { isEquationNumber, withTex } from '#spec/formula';
import type { ListedFormula } from '#spec/schemas/formulas';
import type { Finding } from '#spec/schemas/report';

/** With its equation number, and with a mark unless it is the paper's own text and a check reads it. */
function marked(
  { tex, place = '', origin = 'paper', checked, amends }: ListedFormula,
  under?: string,
): FormulaLine {
  const marks = [origin !== 'paper' && origin, amends && 'amended', !checked && 'read by no check'].filter(
    Boolean,
  );
  const note = [
    isEquationNumber(place) && place !== under && place,
    marks.length > 0 && `[${marks.join(', ')}]`,
  ].filter(Boolean);
  return { tex, note: note.join(' ') };
}

/** The TeX of the named formulas, one to a line. If they stand `under` an equation number, it is not repeated. */
export function texOfLines(
  names: readonly string[],
  formulas: readonly ListedFormula[],
  under?: string,
): string {
  const named = names.flatMap((name) => formulas.filter(({ id }) => id === name));
  return texOf(named.map((formula) => marked(formula, under)));
}

export function typesetProse(prose: string, formulas: readonly ListedFormula[]): string {
  return withTex(prose, (names) => texOfLines(names, formulas));
}

export function withFormulas(run: Run, formulas: readonly ListedFormula[]): Run {
  const typeset = (prose: string): string => typesetProse(prose, formulas);
  const typesetAll = (findings: readonly Finding[]): Finding[] =>
    findings.map((finding) => ({
      ...finding,
      description: typeset(finding.description),
      consequence: typeset(finding.consequence),
    }));
  return {
    formulas,
    summary: { ...run.summary, findings: typesetAll(run.summary.findings) },
    statements: run.statements.map((report) => ({
      ...report,
      claim: typeset(report.claim),
      hypotheses: report.hypotheses.map((hypothesis) => ({ ...hypothesis, text: typeset(hypothesis.text) })),
      notChecked: report.notChecked.map(typeset),
      findings: typesetAll(report.findings),
      checks: report.checks.map((check) => ({
        ...check,
        claim: typeset(check.claim),
        findings: typesetAll(check.findings),
      })),
    })),
  };
}
