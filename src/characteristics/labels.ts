import { blocks } from '#arrays';
import { dx, type Field, valuesOnGrid } from '#spectral';
import type { PressureRule } from './pressure.js';

/**
 * A solution seen from the characteristics that start at the points ξⱼ, its labels: the position y = q(t, ξ), the velocity
 * U = u(t, y), and a, b with ∂y/∂ξ = a² and uₓ(t, y) = b/a. All four stay smooth as the wave breaks, where a = 0.
 */
export interface Labels {
  readonly length: number;
  readonly count: number;
  /** y, U, a and b, one after the other. */
  readonly values: Float64Array;
  /** Not reduced modulo L. */
  readonly y: Float64Array;
  readonly U: Float64Array;
  readonly a: Float64Array;
  readonly b: Float64Array;
  /** Missing if the labels are evenly spaced, at ξⱼ = jL/count. */
  readonly quadrature?: Quadrature;
}

/** Makes the rule that finds the pressure on unevenly spaced labels. */
export type Quadrature = () => PressureRule;

/** A view of these values. */
export function labelsIn(length: number, values: Float64Array, quadrature?: Quadrature): Labels {
  const [y, U, a, b] = blocks(values, values.length / 4);
  return { length, count: y.length, values, y, U, a, b, quadrature };
}

export function emptyLabels(length: number, count: number): Labels {
  return labelsIn(length, new Float64Array(4 * count));
}

/** u on evenly spaced labels. */
export function labelsOf(u: Field, count: number): Labels {
  const labels = emptyLabels(u.length, count);
  for (let j = 0; j < count; j++) labels.y[j] = (j * u.length) / count;
  labels.U.set(valuesOnGrid(u, count));
  labels.a.fill(1);
  labels.b.set(valuesOnGrid(dx(u), count));
  return labels;
}

/** |u|² in H¹, which is ∫ U²a² + b² dξ, on evenly spaced labels. */
export function normSquared({ length, count, U, a, b }: Labels): number {
  let sum = 0;
  for (let j = 0; j < count; j++) sum += U[j] * U[j] * a[j] * a[j] + b[j] * b[j];
  return (sum * length) / count;
}
