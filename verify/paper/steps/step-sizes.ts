import { greatest, total } from '#arrays';
import { namedTableau, openStep, type Step, type Tableau } from '#galerkin';
import type { Solver } from '#solver';
import type { Field } from '#spectral';
import { stepOfStiffness } from '../cases/generated-states.js';

/** The τ at which the tableau's stage iteration contracts by about `contraction`. */
export function stepFor({ a }: Tableau, U: Field, contraction: number): number {
  const rowSum = greatest(a.map((row) => total(row.map(Math.abs))));
  return stepOfStiffness(U, contraction / Math.max(1, 2 * rowSum));
}

/** A step so long that a method's errors are far above round-off, but so short that the stages exist for any state. */
export function longStep(tableau: Tableau, U: Field): number {
  return stepFor(tableau, U, 0.3);
}

export function oneStep(solver: Solver, U: Field, dt: number, tolerance?: number): Step {
  const stepper = solver.backend.stepper(U, solver.tableau, tolerance);
  stepper.start(U);
  return openStep(stepper, dt);
}

export function withMethod(solver: Solver, name: string): Solver {
  return { ...solver, tableau: namedTableau(name) };
}

/** A symplectic method with aᵢⱼ ≠ aⱼᵢ and unequal weights. With one stage, a formula with a wrong index would still hold. */
export function withUnevenStages(solver: Solver): Solver {
  return withMethod(solver, 'radau-ib2');
}

export const NON_SYMPLECTIC_METHODS = ['radau-iia2', 'implicit-euler', 'rk4'];

/** Σᵢ bᵢ term(i) */
export function overStages({ b }: Tableau, term: (i: number) => number): number {
  return total(b.map((weight, i) => weight * term(i)));
}
