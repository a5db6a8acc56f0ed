import { range } from '#arrays';
import { type ChebyshevGrid, integral, sumAt } from '#spectral/chebyshev';
import type { PressureRule } from '../pressure.js';
import { sweep } from '../sweep.js';

/** Row i holds the weights of ∫ from −1 to node i, and a last row those of ∫ from −1 to 1. */
export function partialIntegrals(grid: ChebyshevGrid): Float64Array {
  const { size, nodes } = grid;
  const cardinal = range(size).map((j) => integral(grid.polynomial(range(size).map((i) => Number(i === j)))));
  return Float64Array.from([...nodes, 1].flatMap((s) => cardinal.map((c) => sumAt(c, s))));
}

/**
 * The pressure on panels of these widths in ξ with n labels each. Within a panel the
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
      wholeLeft[p] *= fall[p];
    }

    sweep(length, fall, wholeLeft, wholeRight);
    for (let p = 0; p < panels; p++) {
      const beyond = wholeRight[(p + 1) % panels] * fall[p];
      for (let k = p * n; k < (p + 1) * n; k++) {
        const fromLeft = (left[k] + wholeLeft[p]) / rise[k];
        const fromRight = (right[k] + beyond) * rise[k];
        Px[k] = (fromRight - fromLeft) / 2;
        P[k] = (fromRight + fromLeft) / 2;
      }
    }
    return { P, Px };
  };
}
