import type { Baseline } from '#spec/schemas/baseline';
import type { CheckResult, StatementReport, Verdict } from '#spec/schemas/report';
import { formatNumber } from '#text/format';

export interface Regression {
  readonly where: string;
  readonly change: string;
}

type Recorded = Baseline['statements'][number];
type RecordedCheck = Recorded['checks'][number];

const WORST_FIRST: readonly Verdict[] = ['fail', 'inconclusive', 'not-applicable', 'pass'];

/** Round-off differs by a factor of up to ten or so between back ends and seeds. */
const GROWTH = 100;

/** A recorded residual below this was small by luck, so growth is measured from this value instead. */
const LEAST_RESIDUAL = 4 * Number.EPSILON;

/** Only round-off residuals are recorded. Rates and statistics change with the seed, and their own bounds watch them. */
function residualsOf({ kind, measurements }: CheckResult): Record<string, number> {
  const residuals = measurements.filter(({ bound }) => kind === 'round-off' && bound.atLeast === undefined);
  return Object.fromEntries(
    residuals.flatMap(({ quantity, value }) =>
      typeof value === 'number' ? [[quantity, Number(value.toPrecision(2))]] : [],
    ),
  );
}

export function recordOf({ id, verdict, checks }: StatementReport): Recorded {
  return {
    id,
    verdict,
    checks: checks.map((check) => ({ id: check.id, verdict: check.verdict, residuals: residualsOf(check) })),
  };
}

/** What got worse. A statement or check that the user left out of the run does not count as lost. */
export function regressionsOf(
  recorded: readonly Recorded[],
  reports: readonly StatementReport[],
  complete: boolean,
): Regression[] {
  return recorded.flatMap((before) => {
    const report = reports.find(({ id }) => id === before.id);
    if (!report) return complete ? [{ where: before.id, change: 'the statement is no longer checked' }] : [];
    const now = recordOf(report);
    const asked = before.checks.filter(({ id }) => !report.skipped.includes(id));
    return [
      ...(report.skipped.length === 0 ? worseVerdict(before, now) : []),
      ...asked.flatMap((check) =>
        checkRegressions(
          check,
          now.checks.find(({ id }) => id === check.id),
        ),
      ),
    ];
  });
}

function worseVerdict(
  before: Pick<Recorded, 'id' | 'verdict'>,
  now: Pick<Recorded, 'verdict'>,
): Regression[] {
  const isWorse = WORST_FIRST.indexOf(now.verdict) < WORST_FIRST.indexOf(before.verdict);
  return isWorse
    ? [{ where: before.id, change: `the verdict was ${before.verdict} and is now ${now.verdict}` }]
    : [];
}

function checkRegressions(before: RecordedCheck, now: RecordedCheck | undefined): Regression[] {
  const where = before.id;
  if (!now) return [{ where, change: 'the check no longer exists' }];
  if (now.verdict !== 'pass') return worseVerdict(before, now);
  return Object.entries(before.residuals).flatMap(([quantity, old]) => {
    if (!Object.hasOwn(now.residuals, quantity))
      return [{ where, change: `"${quantity}" is no longer measured` }];
    const value = now.residuals[quantity];
    const change = `"${quantity}" grew from ${formatNumber(old)} to ${formatNumber(value)}, though still within its bound`;
    return value > GROWTH * Math.max(Math.abs(old), LEAST_RESIDUAL) ? [{ where, change }] : [];
  });
}
