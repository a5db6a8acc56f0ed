// The types of this paper's checks. With them the compiler refuses a formula or a condition that the paper lacks.
import type { CheckOfPaper } from '#harness';
import type { FormulaName } from '#spec/formulas/index';
import type { Condition } from '#spec/statements/hypotheses';
import type { CheckContext } from '#any-paper/run-on-paper';

export type Context = CheckContext<FormulaName>;

export interface PaperCheck extends CheckOfPaper<Context> {
  readonly needs?: readonly Condition[];
  readonly reads?: readonly FormulaName[];
}

/** The default export of statements/STATEMENT/NAME.ts, which makes it the check STATEMENT/NAME. */
export function defineCheck(check: PaperCheck): PaperCheck {
  return check;
}
