import type { Baseline } from '#spec/schemas/baseline';

/** A check, or one of its round-off quantities, that older baselines hold and that was given up on purpose. */
export interface Retirement {
  readonly check: string;
  /** Without it the whole check is meant. */
  readonly quantity?: string | RegExp;
  /** What does its work now. */
  readonly reason: string;
}

type Statements = Baseline['statements'];

export function withoutRetired(statements: Statements, retired: readonly Retirement[]): Statements {
  const isRetired = (id: string, name?: string): boolean =>
    retired.some(({ check, quantity }) => {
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
