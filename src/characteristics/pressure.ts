import type { Labels } from './labels.js';
import { sweep } from './sweep.js';

/** P = Λ(u² + ½uₓ²) and Pₓ at each label. */
export interface Pressure {
  readonly P: Float64Array;
  readonly Px: Float64Array;
}

/** Its result is a live view, which the next call overwrites. */
export type PressureRule = (labels: Labels) => Pressure;

/** The pressure on one set of `count` labels, by the quadrature rule that suits their spacing. */
export function labelPressure(count: number): PressureRule {
  let rule: PressureRule | undefined;
  return (labels) => (rule ??= labels.quadrature?.() ?? evenPressure(count))(labels);
}

/** The Euler-Maclaurin end correction in central differences. It lifts the trapezoid rule to order 8. */
const [C1, C2, C3] = [7843 / 120960, -1688 / 120960, 191 / 120960];
const REACH = 3;

/** The corrected trapezoid rule on evenly spaced labels. In terms of ξ, the integrand is w = U²a² + ½b². */
function evenPressure(count: number): PressureRule {
  const pressure = { P: new Float64Array(count), Px: new Float64Array(count) };
  const { P, Px } = pressure;
  // Label j stands at j + REACH, between periodic copies. fall = e^−(y_{j+1} − y_j), and rise is its inverse.
  const [w, fall, rise] = [0, 1, 2].map(() => new Float64Array(count + 2 * REACH));
  const [left, right] = [0, 1].map(() => new Float64Array(count));
  const [fallAfter, wHere, wNext] = [
    fall.subarray(REACH),
    w.subarray(REACH, -REACH),
    w.subarray(REACH + 1, 1 - REACH),
  ];

  return ({ length, y, U, a, b }) => {
    for (let j = 0; j < count; j++) {
      w[j + REACH] = U[j] * U[j] * a[j] * a[j] + 0.5 * b[j] * b[j];
      fall[j + REACH] = Math.exp(y[j] - (j + 1 < count ? y[j + 1] : y[0] + length));
      rise[j + REACH] = 1 / fall[j + REACH];
    }
    wrap(w);
    wrap(fall);
    wrap(rise);

    left.set(wNext);
    right.set(wHere);
    sweep(length, fallAfter, left, right);

    const halfSpacing = length / count / 2;
    for (let j = 0, k = REACH; j < count; j++, k++) {
      const fromLeft = left[j] - (w[k] / 2 + ahead(w, rise, k) - behind(w, fall, k));
      const fromRight = right[j] - (w[k] / 2 + behind(w, rise, k) - ahead(w, fall, k));
      P[j] = halfSpacing * (fromRight + fromLeft);
      Px[j] = halfSpacing * (fromRight - fromLeft);
    }
    return pressure;
  };
}

function wrap(padded: Float64Array): void {
  const count = padded.length - 2 * REACH;
  for (let j = 0; j < REACH; j++) {
    padded[j] = padded[j + count];
    padded[j + count + REACH] = padded[j + REACH];
  }
}

/** Σₖ Cₖ w_{j+k}, each carried to label j by the ratios between. */
function ahead(w: Float64Array, ratio: Float64Array, j: number): number {
  return ratio[j] * (C1 * w[j + 1] + ratio[j + 1] * (C2 * w[j + 2] + ratio[j + 2] * C3 * w[j + 3]));
}

/** The same for w_{j−k}. */
function behind(w: Float64Array, ratio: Float64Array, j: number): number {
  return ratio[j - 1] * (C1 * w[j - 1] + ratio[j - 2] * (C2 * w[j - 2] + ratio[j - 3] * C3 * w[j - 3]));
}
