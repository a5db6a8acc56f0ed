import { InputError } from '#errors';
import { withParts } from '#paper';
import { createSolver, type Solver, type SolverOptions } from '#solver';
import { didYouMean } from '#text/suggest';
import { DRIFT_FAULTS } from './drift-faults.js';
import type { Fault } from './fault.js';
import { LABEL_FAULTS } from './label-faults.js';
import { NOISE_FAULTS } from './noise-faults.js';
import { STEP_FAULTS } from './step-faults.js';
import { STRUCTURE_FAULTS } from './structure-faults.js';

export const FAULTS: readonly Fault[] = [
  ...DRIFT_FAULTS,
  ...STEP_FAULTS,
  ...NOISE_FAULTS,
  ...STRUCTURE_FAULTS,
  ...LABEL_FAULTS,
];

export function faultNamed(name: string): Fault {
  const fault = FAULTS.find((candidate) => candidate.name === name);
  if (fault) return fault;
  const suggestion = didYouMean(
    name,
    FAULTS.map((known) => known.name),
  );
  throw new InputError(`There is no fault "${name}".${suggestion} "wavecheck faults --list" shows them all.`);
}

/** The built-in solver, with the named fault planted in it if there is one. */
export function solverFor(options: SolverOptions & { readonly fault?: string }): Solver {
  const solver = createSolver(options);
  return options.fault === undefined ? solver : withFault(solver, options.fault);
}

export function withFault(solver: Solver, name: string): Solver {
  return withParts(solver, faultNamed(name).plant);
}
