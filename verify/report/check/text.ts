// Judged claims in words, for the terminal, the page and JUnit alike.
import type { CheckReport, ReportedClaim } from '#spec/schemas/check-report';
import { type JudgedClaim, STATUSES } from '#spec/schemas/judged-claims';
import { counted, formatNumber, indented } from '#text/format';
import { VERDICTS } from '../vocabulary.js';

export const VERDICT_OF: Record<JudgedClaim['status'], CheckReport['verdict']> = {
  proved: 'pass',
  holds: 'pass',
  refuted: 'fail',
  undecided: 'inconclusive',
};

/** "5 claims: 3 proved, 1 holds on the data tried, 1 refuted" */
export function tally({ claims, on, skipped }: CheckReport): string {
  const counts = STATUSES.flatMap((status) => {
    const count = claims.filter((claim) => claim.status === status).length;
    const words = `${count === 1 ? 'holds' : 'hold'} on the data tried`;
    return count > 0 ? [`${count} ${status === 'holds' ? words : status}`] : [];
  });
  const judged =
    counted(claims.length, 'claim') + (skipped.length > 0 ? ` of ${claims.length + skipped.length}` : '');
  return `${judged}${on ? ' on one datum only' : ''}: ${counts.join(', ')}`;
}

/** What is known of a claim beyond its reason, under its headings. What does not apply is undefined. */
export function evidenceOf(claim: ReportedClaim): Record<string, string | undefined> {
  const { leftOver, repair, repairStatus, bestFactor, bestConstant, tried } = claim;
  const share = (value?: number): string | undefined =>
    value === undefined ? value : formatNumber(value, 6);
  return {
    'As written': claim.written,
    'Left minus right': leftOver?.text,
    Repair: repair && `${repair}   (${repairStatus ?? 'holds'})`,
    'Greatest ratio found': share(bestFactor)?.concat(', of the side that should be less to the other'),
    'Best constant found': share(bestConstant),
    'Data tried': tried?.description,
    Repeat: VERDICT_OF[claim.status] === 'pass' ? undefined : claim.repeat,
  };
}

/** One line, printed as soon as the claim is judged. */
export function claimLine({ name, status, text }: JudgedClaim, width: number = 0): string {
  return `${VERDICTS[VERDICT_OF[status]].sign} ${name.padEnd(width)}  ${status.padEnd(9)}  ${text}`;
}

export function claimDetails(claim: ReportedClaim): string {
  const evidence = Object.entries(evidenceOf(claim)).filter(([, value]) => value !== undefined);
  return [claim.text, claim.reason, ...evidence.map(([heading, value]) => `${heading}: ${value}`)].join('\n');
}

/** The claims that did not pass in full, then the count, then where the report is. */
export function closingText(report: CheckReport, page?: string): string {
  const problems = report.claims
    .filter(({ status }) => VERDICT_OF[status] !== 'pass')
    .map((claim) => {
      const heading = `${VERDICTS[VERDICT_OF[claim.status]].sign} ${claim.name} is ${claim.status} (${claim.place})`;
      return `${heading}\n${indented(claimDetails(claim), 4)}\n\n`;
    });
  const closing = `${VERDICTS[report.verdict].sign} ${tally(report)}.${page ? `\nReport: ${page}` : ''}`;
  return `\n${problems.join('')}${closing}`;
}
