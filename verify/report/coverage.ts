import type { Run } from '#harness';
import type { Coverage } from '#spec/schemas/coverage';
import type { DisplayedEquation } from '#spec/statement';
import { checksIn } from './results.js';
import { texOfLines, typesetProse } from './typeset-formulas.js';

/** The paper's equations, with what each covering check found in this run. */
export function coverageOf(
  { summary, statements, formulas: listed = [] }: Run,
  equations: readonly DisplayedEquation[],
): Coverage {
  const verdicts = new Map(checksIn(statements).map(({ id, verdict }) => [id, verdict]));
  const readersOf = (names: readonly string[]): string[] =>
    listed.filter(({ id }) => names.includes(id)).flatMap(({ checks }) => checks);
  return {
    schemaVersion: 1,
    equations: equations.map(({ place, label, formulas, statement, checks = [], reason }) => ({
      place,
      label,
      tex: texOfLines(formulas, listed),
      statement,
      checks: [...new Set([...readersOf(formulas), ...checks])].map((id) => ({
        id,
        verdict: verdicts.get(id),
      })),
      reason: reason && typesetProse(reason, listed),
    })),
    provenance: summary.provenance,
  };
}
