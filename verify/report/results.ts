// Ways of looking at results that several outputs share.
import { type CheckResult, type Kind, KINDS, type StatementReport, type Verdict } from '#spec/schemas/report';
import { OUTSIDE_THE_PAPER } from '#spec/statement';

export function isAboutWavecheck({ place }: { readonly place: string }): boolean {
  return place === OUTSIDE_THE_PAPER;
}

/** The paper's statements, and those about wavecheck itself. Every output shows and counts the two apart. */
export function paperAndOwn<Item extends { readonly place: string }>(
  statements: readonly Item[],
): [Item[], Item[]] {
  return [statements.filter((one) => !isAboutWavecheck(one)), statements.filter(isAboutWavecheck)];
}

export function checksIn(statements: readonly StatementReport[]): CheckResult[] {
  return statements.flatMap(({ checks }) => checks);
}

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

/** Checks that depend on fewer parts of the solver come first. Among equals, the stronger kind of evidence does. */
export function mostBasicFirst(checks: readonly CheckResult[]): CheckResult[] {
  return checks.toSorted(
    (one, other) =>
      (one.depth ?? 0) - (other.depth ?? 0) || KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind),
  );
}

/** What has to be explained: each failure by itself, then the checks without an answer, by their explanation. */
export function problemsAmong(checks: readonly CheckResult[]): CheckResult[][] {
  return [
    ...mostBasicFirst(having('fail', checks)).map((check) => [check]),
    ...byExplanation(having('inconclusive', checks)).map(([, alike]) => alike),
  ];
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
