import { createHash } from 'node:crypto';
import type { Profile } from '../../spec/schemas/report.js';
import type { BackendName } from '../../src/backend.js';
import type { Problem } from '../../src/problem/problem.js';
import type { Tableau } from '../../src/runge-kutta/tableau.js';
import type { Solver } from '../../src/solver.js';

/** What a run was asked for. It is plain data and can be sent to a worker thread. */
export interface Settings {
  readonly seed: number;
  readonly profile: Profile;
  readonly backend: BackendName;
  readonly tableau: Tableau;
  readonly problem?: Problem;
  /** The name of a fault to plant in the solver. */
  readonly fault?: string;
  /** The flags that ask for these settings, quoted for a shell, for the commands in reports. */
  readonly flags: string;
}

/** The part of a check's surroundings that does not depend on whose solver is judged. */
export interface Sampling {
  /** Derived from the run's seed and the check's id, so checks are independent and any one can be repeated alone. */
  readonly seed: number;
  readonly profile: Profile;
  /** The first value in the quick profile, the second in the standard one. */
  readonly sized: <Size>(quick: Size, standard: Size) => Size;
}

export interface Context extends Sampling {
  /** The solver on trial. A check takes every part from here, or a planted fault would escape it. */
  readonly solver: Solver;
  /** The back end that the solver was built on. */
  readonly backendName: BackendName;
  /** The user's own problem, if one was given. */
  readonly problem?: Problem;
}

export function samplingFor(settings: Pick<Settings, 'seed' | 'profile'>, checkId: string): Sampling {
  const { profile } = settings;
  return {
    seed: createHash('sha256').update(`${settings.seed} ${checkId}`).digest().readUInt32LE() >>> 1,
    profile,
    sized: (quick, standard) => (profile === 'quick' ? quick : standard),
  };
}
