import type { Labels } from './labels.js';

/** P = Λ(u² + ½uₓ²) and Pₓ at each label. */
export interface Pressure {
  readonly P: Float64Array;
  readonly Px: Float64Array;
}

/** Its result is a live view, which the next call overwrites. */
export type PressureRule = (labels: Labels) => Pressure;

/** The Euler-Maclaurin end correction in central differences. It lifts the trapezoid rule to order 8. */
const [C1, C2, C3] = [7843 / 120960, -1688 / 120960, 191 / 120960];
const REACH = 3;

/**
 * The Green kernel is ½e^−|x| summed over the periodic images, so P = ½(left + right) and Pₓ = ½(right − left), with
 * left(ξ) = ∫_{η<ξ} e^{y(η) − y(ξ)} w dη, right(ξ) = ∫_{η>ξ} e^{y(ξ) − y(η)} w dη and w = U²a² + ½b².
 * Each is one sweep. It uses only ratios between neighbours, since e^L overflows on a long domain.
 */
export function labelPressure(count: number): PressureRule {
  const pressure = { P: new Float64Array(count), Px: new Float64Array(count) };
  const { P, Px } = pressure;
  // Label j stands at j + REACH, between periodic copies. fall = e^−(y_{j+1} − y_j), and rise is its inverse.
  const [w, fall, rise, fromLeft] = [0, 1, 2, 3].map(() => new Float64Array(count + 2 * REACH));
  const [first, last] = [REACH, count + REACH - 1];

  return ({ length, y, U, a, b }) => {
    for (let j = 0; j < count; j++) {
      w[j + REACH] = U[j] * U[j] * a[j] * a[j] + 0.5 * b[j] * b[j];
      fall[j + REACH] = Math.exp(y[j] - (j + 1 < count ? y[j + 1] : y[0] + length));
      rise[j + REACH] = 1 / fall[j + REACH];
    }
    wrap(w);
    wrap(fall);
    wrap(rise);

    // One turn round the torus, then the geometric series of all earlier turns.
    let left = 0;
    let right = 0;
    for (let j = 0; j < count; j++) {
      left = left * fall[first + j - 1] + w[first + j];
      right = right * fall[last - j] + w[last - j];
    }
    left /= -Math.expm1(-length);
    right /= -Math.expm1(-length);

    for (let j = first; j <= last; j++) fromLeft[j] = left = left * fall[j - 1] + w[j];
    const halfSpacing = length / count / 2;
    for (let j = last; j >= first; j--) {
      right = right * fall[j] + w[j];
      const leftEnd = w[j] / 2 + ahead(w, rise, j) - behind(w, fall, j);
      const rightEnd = w[j] / 2 + behind(w, rise, j) - ahead(w, fall, j);
      P[j - REACH] = halfSpacing * (right - rightEnd + (fromLeft[j] - leftEnd));
      Px[j - REACH] = halfSpacing * (right - rightEnd - (fromLeft[j] - leftEnd));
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
