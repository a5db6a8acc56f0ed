import type { Baseline, PinnedOutput } from '#spec/schemas/baseline';

export type Retirement = RetiredCheck | CorrectedOutput;

/** A check, or one of its round-off quantities, that older baselines hold and that was given up on purpose. */
interface RetiredCheck {
  readonly check: string;
  /** Without it the whole check is meant. */
  readonly quantity?: string | RegExp;
  /** What does its work now. */
  readonly reason: string;
}

/** Pinned outputs that were corrected on purpose. They are compared again in a baseline that was recorded since. */
interface CorrectedOutput {
  /** Matches the names of the pins. */
  readonly output: RegExp;
  /** Matches the names of their readings. Without it all of them are meant. */
  readonly reading?: RegExp;
  /** The first `OUTPUT_EDITION` that has the correction. */
  readonly edition: number;
  readonly reason: string;
}

/** Recorded with the request of each pin. A release that corrects an output raises it. The first recorded none. */
export const OUTPUT_EDITION = 2;

export function withoutCorrected(pin: PinnedOutput, retired: readonly Retirement[]): PinnedOutput[] {
  const corrections = retired
    .filter((entry) => 'output' in entry)
    .filter(({ output, edition }) => output.test(pin.name) && Number(pin.request.edition ?? 1) < edition);
  const kept = Object.entries(pin.readings).filter(
    ([name]) => !corrections.some(({ reading }) => reading?.test(name) ?? true),
  );
  return kept.length > 0 ? [{ ...pin, readings: Object.fromEntries(kept) }] : [];
}

type Statements = Baseline['statements'];

export function withoutRetired(statements: Statements, retired: readonly Retirement[]): Statements {
  const checks = retired.filter((entry) => 'check' in entry);
  const isRetired = (id: string, name?: string): boolean =>
    checks.some(({ check, quantity }) => {
      if (check !== id) return false;
      return quantity instanceof RegExp ? name !== undefined && quantity.test(name) : quantity === name;
    });
  return statements.map((statement) => ({
    ...statement,
    checks: statement.checks
      .filter(({ id }) => !isRetired(id))
      .map((check) => ({
        ...check,
        residuals: Object.fromEntries(
          Object.entries(check.residuals).filter(([name]) => !isRetired(check.id, name)),
        ),
      })),
  }));
}
