import type { Run } from '#harness';
import { COVERAGE } from '#spec/coverage';
import type { Coverage } from '#spec/schemas/coverage';

/** The paper's equations, with what each covering check found in this run. */
export function coverageOf({ summary, statements }: Run): Coverage {
  const verdicts = new Map(
    statements.flatMap(({ checks }) => checks).map(({ id, verdict }) => [id, verdict]),
  );
  return {
    schemaVersion: 1,
    equations: COVERAGE.map(({ place, label, tex, statement, checks, reason }) => ({
      place,
      label,
      tex,
      statement,
      checks: checks.map((id) => ({ id, verdict: verdicts.get(id) })),
      reason,
    })),
    provenance: summary.provenance,
  };
}
