import type { Drift } from '#galerkin';
import { dx, type Field, fieldOf, productOnGrid, type Space, times } from '#spectral';
import type { Mistake } from '../forms/holds.js';
import { driftFromSquares } from '../reference/equation.js';
import { driftOf } from '../steps/solver-drift.js';

/** A drift from a formula in fields. */
export function driftFrom(space: Space, formula: (u: Field) => Field): Drift {
  return (state, out) => out.set(formula(fieldOf(space, state)).coefficients);
}

/** F_N(u) with the squares formed on a grid. With fewer than 3N + 1 points they are aliased. */
export function driftOnGrid(u: Field, points: number): Field {
  const [u2, ux2] = [u, dx(u)].map((f) => productOnGrid(f, f, points));
  return driftFromSquares(u2, ux2, u.modes);
}

/** `changed` makes the wrong drift from the right one. The solver's steps are left as they are. */
export function wrongDrift(wrong: string, changed: (F: Field, U: Field) => Field): Mistake {
  return {
    wrong,
    solver: (right) => ({
      backend: { ...right.backend, drift: (space) => driftFrom(space, (U) => changed(driftOf(right, U), U)) },
    }),
  };
}

export function scaledDrift(wrong: string, factor: number): Mistake {
  return wrongDrift(wrong, (F) => times(factor, F));
}

export const aliased = wrongDrift('products on 2N + 1 points', (_, U) => driftOnGrid(U, 2 * U.modes + 1));
