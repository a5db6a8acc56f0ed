import type { FormulaBook } from '#algebra';
import type { BackendName } from '#galerkin';
import type { Check, Sampling } from '#harness';
import type { Problem } from '#problem/problem';
import type { Solver } from '#solver';
import { type FormulaName, formulasIn } from '#spec/formulas/index';
import type { Commands } from '#self/commands';

/** What a check of the built-in solver is given. */
export interface Context extends Sampling {
  /** The solver on trial. A check takes every part from here, or a planted fault would escape it. */
  readonly solver: Solver;
  /** The commands on trial, likewise. */
  readonly commands: Commands;
  /** The formulas that the check's claim shows. A check takes each text from here, or an amendment would escape it. */
  readonly formulas: FormulaBook<FormulaName>;
  /** The back end that the solver was built on. */
  readonly backendName: BackendName;
  /** The user's own problem, if one was given. */
  readonly problem?: Problem;
}

export interface PaperCheck extends Check<Context> {
  /** Formulas that it reads besides those that its claim shows, such as the definition of H. */
  readonly reads?: readonly FormulaName[];
}

/** The formulas that a check may read, and must. */
export function formulasOf({ claim, reads = [] }: PaperCheck): FormulaName[] {
  return [...new Set([...formulasIn(claim), ...reads])];
}

/** The default export of statements/STATEMENT/NAME.ts, which makes it the check STATEMENT/NAME. */
export function defineCheck(check: PaperCheck): PaperCheck {
  return check;
}
