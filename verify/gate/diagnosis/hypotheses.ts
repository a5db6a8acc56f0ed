import { formatNumber } from '#text/format';

/** A possible fault: it tests itself against the data, and says what it is only if it fits. */
export type Hypothesis = () => string | false | undefined | Promise<string | false | undefined>;

export async function firstThatFits(hypotheses: readonly Hypothesis[]): Promise<string | undefined> {
  for (const hypothesis of hypotheses) {
    const cause = await hypothesis();
    if (cause) return cause;
  }
  return undefined;
}

/** A factor, with enough digits to tell it from 1. */
export function factorText(factor: number): string {
  return formatNumber(factor, Math.min(12, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(factor - 1))))));
}
