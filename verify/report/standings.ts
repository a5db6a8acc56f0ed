// The words for where a statement stands, the same in every output.
import type { Run } from '#harness';
import type { Assessment, StatementReport, Verdict } from '#spec/schemas/report';
import { counted } from '#text/format';
import { listed, VERDICTS } from './vocabulary.js';

interface StandingSign {
  /** The verdict whose colour it takes. */
  readonly tone: Verdict;
  readonly sign: string;
  readonly word: string;
}

export const STANDINGS = {
  'as-printed': { tone: 'pass', sign: '✓', word: 'true as printed' },
  'after-correction': { tone: 'inconclusive', sign: '△', word: 'true after correction' },
  'in-doubt': { tone: 'fail', sign: '!', word: 'in doubt' },
  unsettled: { tone: 'not-applicable', sign: '?', word: 'not settled' },
} satisfies Record<string, StandingSign>;

/** A doubt that is only this run's is not laid at the paper's door. */
export function standingSign({ standing, unsettled }: Assessment): StandingSign | undefined {
  return standing && STANDINGS[unsettled ? 'unsettled' : standing];
}

/** What a table shows for a statement: its standing, unless the verdict of its checks says better why it has none. */
export function signOf(report: StatementReport): StandingSign {
  const { verdict, unsettled } = report;
  const standing = unsettled && verdict !== 'pass' ? undefined : standingSign(report);
  return standing ?? { tone: verdict, ...VERDICTS[verdict] };
}

export function standingAs(sign: StandingSign, statements: readonly StatementReport[]): StatementReport[] {
  return statements.filter((statement) => standingSign(statement) === sign);
}

/** Why a statement is not simply true as printed, and what its standing takes for granted. */
export function groundsOf({ doubts = [], corrections = [], provisos = [] }: Assessment): string[] {
  const label = corrections.length > 1 ? 'Corrections' : 'Correction';
  return [...doubts, ...(corrections.length > 0 ? [`${label}: ${corrections.join(' ')}`] : []), ...provisos];
}

/** Whether the run gave some statement of the paper a standing. Only then is there a letter to write. */
export function speaksOfThePaper({ statements }: Run): boolean {
  return statements.some(({ standing }) => standing);
}

/** "Of 20 statements, 13 are true as printed, 4 are true after correction and 3 are in doubt." */
export function standingTally(statements: readonly StatementReport[]): string {
  if (statements.length === 1) return `The statement is ${standingSign(statements[0])?.word}.`;
  const counts = Object.values(STANDINGS).flatMap((sign) => {
    const count = standingAs(sign, statements).length;
    return count > 0 ? `${counted(count, 'is', 'are')} ${sign.word}` : [];
  });
  return `Of ${statements.length} statements, ${listed(counts)}.`;
}

/** For the terminal: each statement that is in doubt or needs a correction, with the reasons. */
export function standingLines(statements: readonly StatementReport[]): string[] {
  return [STANDINGS['in-doubt'], STANDINGS['after-correction']].flatMap((sign) =>
    standingAs(sign, statements).map(
      (report) => `${sign.sign} ${report.id} is ${sign.word}. ${groundsOf(report).join(' ')}`,
    ),
  );
}
