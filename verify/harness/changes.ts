import type { ListedFormula } from '#spec/schemas/formulas';
import type { CheckResult, Manuscript, StatementReport } from '#spec/schemas/report';

/** A change in a manuscript, or an amendment, which has no line and may have no place. */
export type Change = Partial<Manuscript['changes'][number]> &
  Pick<Manuscript['changes'][number], 'formulas' | 'status'>;

type Ruling = NonNullable<CheckResult['amendments']>[number] & { readonly check: CheckResult };

/** Each amended formula, as the checks of these reports judged it. The listing gives its place and its role. */
export function amendmentsIn(
  reports: readonly StatementReport[],
  listing: readonly ListedFormula[] = [],
): Change[] {
  const rulings = reports.flatMap(({ checks }) =>
    checks.flatMap((check) => (check.amendments ?? []).map((ruling) => ({ ...ruling, check }))),
  );
  return Object.entries(reports[0]?.provenance.amended?.formulas ?? {}).map(([id, read]) => {
    const { place, role } = listing.find((formula) => formula.id === id) ?? {};
    // A counterexample settles it, and so does the proof of an identity. Otherwise one check's doubt outweighs another's pass.
    const precedence: ((ruling: Ruling) => boolean)[] = [
      ({ status }) => status === 'refuted',
      ({ status, check }) => status === 'holds' && role === 'identity' && check.kind === 'exact',
      ({ status, check }) => status === 'not-judged' && ['fail', 'inconclusive'].includes(check.verdict),
      ({ status }) => status === 'holds',
    ];
    const own = rulings.filter(({ formula }) => formula === id);
    const ruling = precedence.flatMap((decides) => own.filter(decides)).at(0) ?? own.at(0);
    return { place, formulas: [id], read, status: ruling?.status ?? 'not-judged', reason: ruling?.reason };
  });
}

/** "line 869" in a manuscript, and "the formula slopeEquation" for an amendment. */
export function whereIs({ line, formulas }: Change): string {
  return line === undefined ? `the formula ${formulas[0]}` : `line ${line}`;
}
