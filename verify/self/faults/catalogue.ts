import { InputError } from '#errors';
import { COMMANDS, type Product } from '../commands.js';
import { createSolver, type Solver, type SolverOptions } from '#solver';
import { didYouMean } from '#text/suggest';
import { COMMAND_FAULTS } from './command-faults.js';
import { DRIFT_FAULTS } from './drift-faults.js';
import { EDGE_FAULTS } from './edge-faults.js';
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
  ...EDGE_FAULTS,
  ...COMMAND_FAULTS,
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
export function solverFor(options: SolverOptions & { readonly fault?: string }): Product {
  const product = { ...createSolver(options), commands: COMMANDS };
  return options.fault === undefined ? product : withFault(product, options.fault);
}

export function withFault(solver: Solver, name: string): Product {
  const product = { commands: COMMANDS, ...solver };
  return { ...product, ...faultNamed(name).plant(product) };
}
