import type { BackendName } from '#galerkin';
import type { Check, Sampling } from '#harness';
import type { Problem } from '#problem/problem';
import type { Solver } from '#solver';

/** What a check of the built-in solver is given. */
export interface Context extends Sampling {
  /** The solver on trial. A check takes every part from here, or a planted fault would escape it. */
  readonly solver: Solver;
  /** The back end that the solver was built on. */
  readonly backendName: BackendName;
  /** The user's own problem, if one was given. */
  readonly problem?: Problem;
}

/** The default export of statements/STATEMENT/NAME.ts, which makes it the check STATEMENT/NAME. */
export function defineCheck(check: Check<Context>): Check<Context> {
  return check;
}
