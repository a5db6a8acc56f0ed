import type { BackendName } from '#galerkin';
import type { Check, Sampling } from '#harness';
import type { Solver } from '#solver';
import type { Commands } from './commands.js';

/** What a check of wavecheck itself is given. It must take the solver and the commands from here, where faults are planted. */
export interface OwnContext extends Sampling {
  readonly solver: Solver;
  readonly commands: Commands;
  /** The back end that the solver was built on. */
  readonly backendName: BackendName;
}

/** The default export of statements/STATEMENT/NAME.ts, which makes it the check STATEMENT/NAME. */
export function defineOwnCheck(check: Check<OwnContext>): Check<OwnContext> {
  return check;
}
