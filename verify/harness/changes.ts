import type { Manuscript, StatementReport } from '#spec/schemas/report';

/** A change in a manuscript, or an amendment, which has no line and may have no place. */
export type Change = Partial<Manuscript['changes'][number]> &
  Pick<Manuscript['changes'][number], 'formulas' | 'status'>;

/** Each amended formula, as the checks of these reports judged it. One counterexample outweighs any number of passes. */
export function amendmentsIn(reports: readonly StatementReport[]): Change[] {
  const rulings = reports.flatMap(({ checks }) => checks.flatMap(({ amendments = [] }) => amendments));
  return Object.entries(reports[0]?.provenance.amended?.formulas ?? {}).map(([id, read]) => {
    const own = rulings.filter(({ formula }) => formula === id);
    const ruling =
      own.find(({ status }) => status === 'refuted') ??
      own.find(({ status }) => status === 'holds') ??
      own.at(0);
    return { formulas: [id], read, status: ruling?.status ?? 'not-judged', reason: ruling?.reason };
  });
}

/** "line 869" in a manuscript, and "the formula slopeEquation" for an amendment. */
export function whereIs({ line, formulas }: Change): string {
  return line === undefined ? `the formula ${formulas[0]}` : `line ${line}`;
}
