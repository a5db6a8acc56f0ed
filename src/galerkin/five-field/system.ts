import {
  antiderivative,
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
import { applyDrift, pressureSource } from '../drift/drift.js';
import { referenceDrift } from '../drift/reference-drift.js';

/** z = (u, φ, w, v, p) */
export type FiveFields = readonly Field[];

export type Matrix = readonly (readonly number[])[];

/** The system M zₜ + K zₓ = ∇S(z), with S = −wu − ½u³ − ½up² + pv. */
export interface MultiSymplecticSystem {
  readonly M: Matrix;
  readonly K: Matrix;
  /** ∇S(z), not projected. */
  readonly gradient: (z: FiveFields) => FiveFields;
  /** S″(z) δz, not projected. */
  readonly hessian: (z: FiveFields, δz: FiveFields) => FiveFields;
}

export const CAMASSA_HOLM: MultiSymplecticSystem = {
  M: [
    [0, 1 / 2, 0, 0, -1 / 2],
    [-1 / 2, 0, 0, 0, 0],
    [0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0],
    [1 / 2, 0, 0, 0, 0],
  ],
  K: [
    [0, 0, 0, -1, 0],
    [0, 0, 1, 0, 0],
    [0, -1, 0, 0, 0],
    [1, 0, 0, 0, 0],
    [0, 0, 0, 0, 0],
  ],
  gradient: ([u, φ, w, v, p]) => [
    combination([-1, -3 / 2, -1 / 2], [w, square(u), square(p)]),
    zeroField(φ),
    times(-1, u),
    p,
    combination([-1, 1], [product(u, p), v]),
  ],
  hessian: ([u, , , , p], [δu, δφ, δw, δv, δp]) => [
    combination([-1, -3, -1], [δw, product(u, δu), product(p, δp)]),
    zeroField(δφ),
    times(-1, δu),
    δp,
    combination([-1, -1, 1], [product(δu, p), product(u, δp), δv]),
  ],
};

export function applyMatrix(matrix: Matrix, z: FiveFields): FiveFields {
  return matrix.map((row) => combination(row, z));
}

/** The paper's starting values: φ = ∂ₓ⁻¹U, w = −P_N[¼U² + ½ΛH], v = P_N(Up) + ½F_N(U), p = Uₓ. */
export function fiveFieldsOf(U: Field): FiveFields {
  const p = dx(U);
  const w = project(combination([-1 / 4, -1 / 2], [square(U), lambda(pressureSource(U))]), U.modes);
  const v = plus(project(product(U, p), U.modes), times(1 / 2, applyDrift(referenceDrift(U), U)));
  return [U, antiderivative(U), w, v, p];
}

/** The exact noise step for g = G_N ΔW: u, φ and p take g, ∂ₓ⁻¹g and gₓ, while w and v stay. */
export function addNoise([u, φ, w, v, p]: FiveFields, g: Field): FiveFields {
  return [plus(u, g), plus(φ, antiderivative(g)), w, v, plus(p, dx(g))];
}
