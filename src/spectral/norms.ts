import { weightedDot } from '#arrays';
import { coefficientCount, type Field, type Space, wavenumber } from './field.js';
import { commonLength } from './linear.js';

/** The weight of each coefficient in the Hʳ product. Products are integrals over one period. */
export function sobolevWeights(space: Space, order: number): Float64Array {
  const weights = new Float64Array(coefficientCount(space));
  weights[0] = space.length;
  for (let k = 1; k <= space.modes; k++) {
    weights[2 * k] = weights[2 * k + 1] = (space.length / 2) * (1 + wavenumber(space, k) ** 2) ** order;
  }
  return weights;
}

/** ⟨u, v⟩ in Hʳ: ∫ u (1 − ∂ₓ²)ʳ v dx */
export function sobolevProduct(u: Field, v: Field, order: number): number {
  commonLength([u, v]);
  const [longer, shorter] = u.modes >= v.modes ? [u, v] : [v, u];
  return weightedDot(sobolevWeights(shorter, order), longer.coefficients, shorter.coefficients);
}

export function sobolevNorm(u: Field, order: number): number {
  return Math.sqrt(sobolevProduct(u, u, order));
}

/** ∫ uv dx */
export function l2(u: Field, v: Field): number {
  return sobolevProduct(u, v, 0);
}

/** ∫ uv + uₓvₓ dx */
export function h1(u: Field, v: Field): number {
  return sobolevProduct(u, v, 1);
}

export function l2Norm(u: Field): number {
  return sobolevNorm(u, 0);
}

export function h1Norm(u: Field): number {
  return sobolevNorm(u, 1);
}

export function meanOf(u: Field): number {
  return u.coefficients[0];
}
