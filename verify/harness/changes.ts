import type { ListedFormula } from '#spec/schemas/formulas';
import type { CheckResult, Manuscript, StatementReport } from '#spec/schemas/report';

/** A change in a manuscript, or an amendment, which has no line and may have no place. */
export type Change = Partial<Manuscript['changes'][number]> &
  Pick<Manuscript['changes'][number], 'formulas' | 'status'>;

/** A display of a revised manuscript. */
export interface Display {
  readonly line: number;
  readonly place: string;
  /** The user's TeX. */
  readonly written: string;
  /** Its numbers in the version that wavecheck knows. */
  readonly formerPlaces: readonly string[];
  /** Its relations that are read or have changed. `checks` are those that decided a change. */
  readonly parts: readonly {
    readonly readings: readonly string[];
    readonly formulas: readonly string[];
    /** From the paper's equation, when the manuscript was recorded. */
    readonly isProved: boolean;
    readonly change?: Change;
    readonly checks: readonly string[];
  }[];
}

type Ruling = NonNullable<CheckResult['amendments']>[number];

/** With the check that decided it, and whether no further check could alter it. */
export type AmendmentVerdict = Ruling & { readonly check?: string; readonly isFinal?: boolean };

/** The opening of a reason. */
export const ONLY_ASSUMED = 'The proof only assumes it.';

/** A counterexample settles it, and so does the proof of an identity. After those, one check's doubt outweighs another's pass. */
export function verdictOn(
  formula: string,
  role: string | undefined,
  checks: readonly CheckResult[],
): AmendmentVerdict {
  const rank = ({ status, reason }: Ruling, { kind, verdict }: CheckResult): number => {
    if (status === 'refuted') return 0;
    if (status === 'holds') return role === 'identity' && kind === 'exact' ? 1 : 3;
    return verdict === 'not-applicable' || reason?.startsWith(ONLY_ASSUMED) ? 4 : 2;
  };
  const best = checks
    .flatMap((check) =>
      (check.amendments ?? []).map((ruling) => ({ ruling, check: check.id, rank: rank(ruling, check) })),
    )
    .filter(({ ruling }) => ruling.formula === formula)
    .sort((one, other) => one.rank - other.rank)
    .at(0);
  return best
    ? { ...best.ruling, check: best.check, isFinal: best.rank <= 1 }
    : { formula, status: 'not-judged', reason: 'No check of this run reads it.' };
}

/** Each amended formula, as the checks of these reports judged it. The listing gives its place and its role. */
export function amendmentsIn(
  reports: readonly StatementReport[],
  listing: readonly ListedFormula[] = [],
): (Change & Pick<AmendmentVerdict, 'check'>)[] {
  const checks = reports.flatMap((report) => report.checks);
  return Object.entries(reports[0]?.provenance.amended?.formulas ?? {}).map(([id, read]) => {
    const { place, role } = listing.find((formula) => formula.id === id) ?? {};
    const { status, reason, check } = verdictOn(id, role, checks);
    return { place, formulas: [id], read, status, reason, check };
  });
}

/** "line 869" in a manuscript, and "the formula slopeEquation" for an amendment. */
export function whereIs({ line, formulas }: Change): string {
  return line === undefined ? `the formula ${formulas[0]}` : `line ${line}`;
}
