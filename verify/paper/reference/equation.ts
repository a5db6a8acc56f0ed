// The paper's equation, for checks to compare the solver with. It has to be independent, so nothing here calls the solver.
import {
  combination,
  dx,
  type Field,
  fromSeries,
  lambda,
  plus,
  product,
  project,
  square,
  times,
} from '#spectral';

/** H = u² + ½uₓ² */
export function H(u: Field): Field {
  return plus(square(u), times(1 / 2, square(dx(u))));
}

/** F(u) = −uuₓ − Λ∂ₓH, of twice the degree of u. */
function F(u: Field): Field {
  return times(-1, plus(product(u, dx(u)), lambda(dx(H(u)))));
}

/** F_N = P_N F */
export function projectedF(U: Field): Field {
  return project(F(U), U.modes);
}

/**
 * F_N = −P_N ∂ₓ[½u² + Λ(u² + ½uₓ²)], given u² and uₓ². This form is linear in the two squares, so a caller can
 * form them in a way of its own: on too coarse a grid, or term by term in a power series.
 */
export function driftFromSquares(u2: Field, ux2: Field, modes: number): Field {
  return project(dx(combination([-1 / 2, -1, -1 / 2], [u2, lambda(u2), lambda(ux2)])), modes);
}

/** w = −¼u² − ½ΛH */
export function wOf(u: Field): Field {
  return combination([-1 / 4, -1 / 2], [square(u), lambda(H(u))]);
}

/** v = uuₓ + ½F(u) */
export function vOf(u: Field): Field {
  return plus(product(u, dx(u)), times(1 / 2, F(u)));
}

/** ΦΔW = Σₘ σₘ √(2/L) (Δβₘᶜ cos μₘx + Δβₘˢ sin μₘx) */
export function forcing(
  length: number,
  sigma: readonly number[],
  Δβ: { cos: number[]; sin: number[] },
): Field {
  const weighted = (increments: number[]): number[] =>
    sigma.map((σ, m) => σ * Math.sqrt(2 / length) * increments[m]);
  return fromSeries(length, { cos: weighted(Δβ.cos), sin: weighted(Δβ.sin) });
}
