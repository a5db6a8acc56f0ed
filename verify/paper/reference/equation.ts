// The paper's formulas in fields, for checks to hold the solver against. Nothing here calls the solver.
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
