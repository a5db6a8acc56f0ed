import { range } from '#arrays';
import { type ChebyshevGrid, integral, sumAt } from '#spectral/chebyshev';
import type { PressureRule } from '../pressure.js';

/** Row i holds the weights of ∫ from −1 to node i, and a last row those of ∫ from −1 to 1. */
export function partialIntegrals(grid: ChebyshevGrid): Float64Array {
  const { size, nodes } = grid;
  const cardinal = range(size).map((j) => integral(grid.polynomial(range(size).map((i) => Number(i === j)))));
  return Float64Array.from([...nodes, 1].flatMap((s) => cardinal.map((c) => sumAt(c, s))));
}

/**
 * The two sweeps of `labelPressure`, over panels of these widths in ξ with n labels each. Within a panel the
 * integrands are taken for polynomials, so a kink between two panels costs no accuracy.
 */
export function panelPressure(widths: Float64Array, n: number, weights: Float64Array): PressureRule {
  const panels = widths.length;
  const [P, Px, rise] = range(3).map(() => new Float64Array(panels * n));
  // Each panel's integrals are referred to the position of its first label. fall = e^−(distance to the next such).
  const [wholeLeft, wholeRight, fall] = range(3).map(() => new Float64Array(panels));
  const [up, down] = range(2).map(() => new Float64Array(n));
  const [left, right] = [P, Px];

  return ({ length, y, U, a, b }) => {
    for (let p = 0, first = 0; p < panels; p++, first += n) {
      for (let j = 0, k = first; j < n; j++, k++) {
        const w = (widths[p] / 2) * (U[k] * U[k] * a[k] * a[k] + 0.5 * b[k] * b[k]);
        rise[k] = Math.exp(y[k] - y[first]);
        up[j] = w * rise[k];
        down[n - 1 - j] = w / rise[k];
      }
      for (let i = 0, entry = 0; i <= n; i++) {
        let fromLeft = 0;
        let fromRight = 0;
        for (let j = 0; j < n; j++, entry++) {
          fromLeft += weights[entry] * up[j];
          fromRight += weights[entry] * down[j];
        }
        if (i < n) {
          left[first + i] = fromLeft;
          right[first + n - 1 - i] = fromRight;
        } else {
          wholeLeft[p] = fromLeft;
          wholeRight[p] = fromRight;
        }
      }
      fall[p] = Math.exp(y[first] - (p + 1 < panels ? y[first + n] : y[0] + length));
    }

    // One turn round the torus, then the geometric series of all earlier turns.
    let behind = 0;
    let ahead = 0;
    for (let p = 0, q = panels - 1; p < panels; p++, q--) {
      behind = (behind + wholeLeft[p]) * fall[p];
      ahead = ahead * fall[q] + wholeRight[q];
    }
    behind /= -Math.expm1(-length);
    ahead /= -Math.expm1(-length);

    for (let p = 0; p < panels; p++) {
      for (let k = p * n; k < (p + 1) * n; k++) left[k] = (left[k] + behind) / rise[k];
      behind = (behind + wholeLeft[p]) * fall[p];
    }
    for (let p = panels - 1; p >= 0; p--) {
      ahead *= fall[p];
      for (let k = p * n; k < (p + 1) * n; k++) {
        const fromRight = (right[k] + ahead) * rise[k];
        Px[k] = (fromRight - left[k]) / 2;
        P[k] = (fromRight + left[k]) / 2;
      }
      ahead += wholeRight[p];
    }
    return { P, Px };
  };
}
