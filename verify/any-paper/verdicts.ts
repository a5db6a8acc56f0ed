// What a whole run makes of each amended formula.
import type { Run } from '#harness';
import type { CheckResult } from '#spec/schemas/report';

export type AmendmentVerdict = NonNullable<CheckResult['amendments']>[number];

// The openings of three reasons.
export const CANNOT_BE_JUDGED = 'The amendment cannot be judged';
export const LATER_STEP = 'A later step is no longer proved';
export const ONLY_ASSUMED = 'The proof only assumes it.';

/** One verdict for each amended formula of the run, with the check that decided it. */
export function amendmentVerdicts({
  summary,
  statements,
  formulas = [],
}: Run): (AmendmentVerdict & { check?: string })[] {
  const checks = statements.flatMap((statement) => statement.checks);
  return Object.keys(summary.provenance.amended?.formulas ?? {}).map((formula) => {
    const isIdentity = formulas.some(({ id, role }) => id === formula && role === 'identity');
    /** A counterexample settles it, and then a proof. After those, one check's doubt outweighs another's pass. */
    const rank = ({ status, reason }: AmendmentVerdict, { kind, verdict }: CheckResult): number => {
      if (status === 'refuted') return 0;
      if (status === 'holds') return isIdentity && kind === 'exact' ? 1 : 3;
      return verdict === 'not-applicable' || reason?.startsWith(ONLY_ASSUMED) ? 4 : 2;
    };
    const best = checks
      .flatMap((check) => (check.amendments ?? []).map((one) => ({ one, check })))
      .filter(({ one }) => one.formula === formula)
      .sort((first, second) => rank(first.one, first.check) - rank(second.one, second.check))
      .at(0);
    return best
      ? { ...best.one, check: best.check.id }
      : { formula, status: 'not-judged', reason: 'No check of this run reads it.' };
  });
}

/** Why a run that refutes nothing does not confirm the amended paper either. */
export function whyUnconfirmed(run: Run): string | undefined {
  if (run.summary.verdict === 'fail') return undefined;
  const explanations = run.statements.flatMap(({ checks }) =>
    checks.flatMap(({ explanation }) => explanation ?? []),
  );
  const assumed = amendmentVerdicts(run).find(({ reason }) => reason?.startsWith(ONLY_ASSUMED));
  return (
    [CANNOT_BE_JUDGED, LATER_STEP]
      .flatMap((opening) => explanations.filter((one) => one.startsWith(opening)))
      .at(0) ??
    (assumed &&
      `${CANNOT_BE_JUDGED}: ${assumed.check} only assumes "${assumed.formula}". Run the other checks that read it.`)
  );
}
