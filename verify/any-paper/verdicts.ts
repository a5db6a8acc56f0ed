// What a whole run makes of its amendments.
import { amendmentsIn, ONLY_ASSUMED, type Run } from '#harness';

// The openings of two reasons.
export const CANNOT_BE_JUDGED = 'The amendment cannot be judged';
export const LATER_STEP = 'A later step is no longer proved';

/** Why a run that refutes nothing does not confirm the amended paper either. */
export function whyUnconfirmed(run: Run): string | undefined {
  if (run.summary.verdict === 'fail') return undefined;
  const explanations = run.statements.flatMap(({ checks }) =>
    checks.flatMap(({ explanation }) => explanation ?? []),
  );
  const assumed = amendmentsIn(run.statements, run.formulas).find(({ reason }) =>
    reason?.startsWith(ONLY_ASSUMED),
  );
  return (
    [CANNOT_BE_JUDGED, LATER_STEP]
      .flatMap((opening) => explanations.filter((one) => one.startsWith(opening)))
      .at(0) ??
    (assumed &&
      `${CANNOT_BE_JUDGED}: ${assumed.check} only assumes "${assumed.formulas[0]}". Run the other checks that read it.`)
  );
}
