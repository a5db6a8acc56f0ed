import {
  combination,
  dx,
  type Field,
  lambda,
  plus,
  product,
  project,
  square,
  times,
  zeroField,
} from '#spectral';

/** Writes the coefficients of F_N(U) = −P_N[U Uₓ + ∂ₓΛ(U² + ½Uₓ²)] into `out`. Made for one space. */
export type Drift = (state: Float64Array, out: Float64Array) => void;

export function applyDrift(drift: Drift, u: Field): Field {
  const result = zeroField(u);
  drift(u.coefficients, result.coefficients);
  return result;
}

/** H = u² + ½uₓ², the source of the pressure ΛH. */
export function pressureSource(u: Field): Field {
  return plus(square(u), times(1 / 2, square(dx(u))));
}

/** F_N′(u) δ = −P_N ∂ₓ[uδ + Λ(2uδ + uₓδₓ)] */
export function linearisedDrift(u: Field, δ: Field): Field {
  const uδ = product(u, δ);
  const δH = combination([2, 1], [uδ, product(dx(u), dx(δ))]);
  return times(-1, project(dx(plus(uδ, lambda(δH))), u.modes));
}
