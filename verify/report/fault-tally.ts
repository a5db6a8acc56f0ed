import type { FaultMatrix, Verdict } from '#spec/schemas/report';
import { counted } from '#text/format';

export type FaultRow = FaultMatrix['faults'][number];

export function wasCaught({ caughtBy }: FaultRow): boolean {
  return caughtBy.length > 0;
}

export function faultHeadline({ faults }: FaultMatrix): { verdict: Verdict; headline: string } {
  const missed = faults.filter((fault) => !wasCaught(fault)).length;
  const planted = counted(faults.length, 'planted fault');
  if (faults.length === 0) return { verdict: 'not-applicable', headline: 'No fault was planted' };
  if (missed > 0)
    return {
      verdict: 'fail',
      headline: `${missed} of ${planted} ${missed === 1 ? 'was' : 'were'} not caught`,
    };
  return {
    verdict: 'pass',
    headline: faults.length === 1 ? 'The planted fault was caught' : `All ${planted} were caught`,
  };
}
