import type { Run } from '#harness';
import { counted } from '#text/format';
import { having } from './results.js';

/** What an outside solver's author asks, where the run can answer it in so many words. */
export function solverHeadline({ summary, statements }: Run): string | undefined {
  if (summary.otherScheme) return "The outside solver solves the equation, but is not the paper's scheme";
  if (!summary.claims || !summary.complete || statements[0].verdict !== 'pass') return undefined;
  const failed = having(
    'fail',
    statements.flatMap(({ checks }) => checks),
  ).length;
  if (failed > 0)
    return `The outside solver solves the equation, but fails ${counted(failed, 'check')} of its own claims`;
  return summary.claims.every(({ verdict }) => verdict === 'pass')
    ? 'The outside solver solves the equation, and passes every check of its own claims'
    : undefined;
}
