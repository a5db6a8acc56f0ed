import type { Drift } from '#galerkin';
import { combination, dx, type Field, fieldOf, lambda, productOnGrid, project, type Space } from '#spectral';

/** A drift from a formula in fields. */
export function driftFrom(space: Space, formula: (u: Field) => Field): Drift {
  return (state, out) => out.set(formula(fieldOf(space, state)).coefficients);
}

/** −P_N ∂ₓ[½u² + Λ(u² + ½uₓ²)] with the squares formed on a grid of the given size. */
export function driftOnGrid(u: Field, points: number): Field {
  const [u2, ux2] = [u, dx(u)].map((f) => productOnGrid(f, f, points));
  return project(dx(combination([-1 / 2, -1, -1 / 2], [u2, lambda(u2), lambda(ux2)])), u.modes);
}
