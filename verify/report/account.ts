import type { CheckResult, MeasurementResult } from '#spec/schemas/report';

/** A line of a check's explanation, with the reason for its bound and its likely cause, unless an earlier line gave those. */
export interface AccountLine {
  readonly text: string;
  /** The missed measurement that the line is about. Any other line may be a solver's own output. */
  readonly miss?: MeasurementResult;
  readonly reason?: string;
  readonly cause?: string;
}

export interface Account {
  readonly lines: readonly AccountLine[];
  /** Missed measurements, each with a counterexample of its own. */
  readonly examples: readonly MeasurementResult[];
}

/** Why a check did not pass, with nothing said twice. */
export function accountOf({ explanation = '', measurements }: CheckResult): Account {
  const missed = measurements.filter(({ holds }) => !holds);
  const said = new Set<string>();
  const once = (text?: string): string | undefined =>
    text && !said.has(text) && said.add(text) ? text : undefined;
  // The runner ends the line of each miss with its diagnosis.
  const bare = missed.reduce(
    (text, { diagnosis }) => (diagnosis ? text.replace(`. ${diagnosis}`, '.') : text),
    explanation,
  );
  return {
    lines: bare.split('\n').map((text) => {
      const miss = missed.find(({ quantity }) => text.startsWith(`${quantity} is `));
      return { text, miss, reason: once(miss?.bound.reason), cause: once(miss?.diagnosis) };
    }),
    examples: missed.filter(
      ({ counterexample }) => counterexample !== undefined && once(JSON.stringify(counterexample)),
    ),
  };
}
