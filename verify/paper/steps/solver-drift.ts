import { applyDrift } from '#galerkin';
import type { Solver } from '#solver';
import { type Field, withModes } from '#spectral';

/** F_N(U) as the solver computes it. */
export function driftOf({ backend }: Pick<Solver, 'backend'>, U: Field): Field {
  return applyDrift(backend.drift(U), U);
}

/** F(u) as the solver computes it. F is quadratic, so with 2N modes the projection removes nothing. */
export function unprojectedDriftOf(solver: Solver, u: Field): Field {
  return driftOf(solver, withModes(u, 2 * u.modes));
}
