// Ways of looking at results that several outputs share.
import {
  type CheckResult,
  type Kind,
  KINDS,
  type MeasurementResult,
  type Verdict,
} from '../../spec/schemas/report.js';

export function having<Result extends { readonly verdict?: Verdict }>(
  verdict: Verdict,
  results: readonly Result[],
): Result[] {
  return results.filter((result) => result.verdict === verdict);
}

/** Items with the same key, in the order of their first appearance. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** Checks that share an explanation, as all do when a solver breaks down, are explained once. */
export function byExplanation(checks: readonly CheckResult[]): [string, CheckResult[]][] {
  return grouped(checks, ({ explanation = '' }) => explanation);
}

/** How many checks of each kind were applied, the strongest kind first. */
export function kindsOf(checks: readonly CheckResult[]): [Kind, number][] {
  const applied = checks.filter(({ verdict }) => verdict !== 'not-applicable');
  return KINDS.map((kind): [Kind, number] => [
    kind,
    applied.filter((check) => check.kind === kind).length,
  ]).filter(([, count]) => count > 0);
}

/** A check's id, STATEMENT/NAME, as its two parts. */
export function partsOf(id: string): { statement: string; name: string } {
  const [statement, ...rest] = id.split('/');
  return { statement, name: rest.join('/') };
}

/** A check that did not pass, with nothing said twice. */
export interface Account {
  /** The runner's explanation, less the causes. */
  readonly explanation: string;
  readonly causes: readonly string[];
  /** Of the bounds that were missed. */
  readonly reasons: readonly string[];
  /** Missed measurements, each with a counterexample of its own. */
  readonly examples: readonly MeasurementResult[];
}

export function accountOf({ explanation = '', measurements }: CheckResult): Account {
  const missed = measurements.filter(({ holds }) => !holds);
  const causes = [...new Set(missed.flatMap(({ diagnosis }) => diagnosis || []))];
  const withExample = missed.filter(({ counterexample }) => counterexample !== undefined);
  return {
    explanation: causes
      .toSorted((one, other) => other.length - one.length)
      .reduce((text, cause) => text.replaceAll(`. ${cause}`, '.'), explanation),
    causes,
    reasons: [...new Set(missed.map(({ bound }) => bound.reason))],
    examples: grouped(withExample, ({ counterexample }) => JSON.stringify(counterexample)).map(
      ([, [first]]) => first,
    ),
  };
}
