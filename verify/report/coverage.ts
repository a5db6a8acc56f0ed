import type { Run } from '#harness';
import type { Coverage } from '#spec/schemas/coverage';
import type { ListedFormula } from '#spec/schemas/formulas';
import type { DisplayedEquation } from '#spec/statement';
import { checksIn } from './results.js';
import { texOfLines, typesetProse } from './typeset-formulas.js';

/** The paper's equations, with what each covering check found in this run. */
export function coverageOf(
  { summary, statements, formulas: listed = [] }: Run,
  equations: readonly DisplayedEquation[],
): Coverage {
  const verdicts = new Map(checksIn(statements).map(({ id, verdict }) => [id, verdict]));
  const named = (names: readonly string[]): ListedFormula[] =>
    names.flatMap((name) => listed.filter(({ id }) => id === name));
  return {
    schemaVersion: 1,
    equations: equations.map(({ place, label, formulas, statement, checks = [], reason }) => ({
      place,
      label,
      tex: texOfLines(formulas, listed, place),
      formulas: named(formulas).map(({ id, place, origin, reason }) => ({ id, place, origin, reason })),
      statement,
      checks: [...new Set([...named(formulas).flatMap((formula) => formula.checks), ...checks])].map(
        (id) => ({
          id,
          verdict: verdicts.get(id),
        }),
      ),
      reason: reason && typesetProse(reason, listed),
    })),
    provenance: summary.provenance,
  };
}
