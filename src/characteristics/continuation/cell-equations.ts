// The equation for a multipeakon, exactly. As τ = a²/2 → 0 it becomes the one along characteristics.
import { type Cells, cellsOf, meanHeight, next } from './cells.js';
import type { FieldTable } from './field-table.js';

/**
 * y′ = U, U′ = −Pₓ, a′ = ½b(1 − τ²), b′ = (Ū²(1 − ½τ²) − P̄ + ¼b²τ)a, where a bar is the mean of a cell's two ends.
 * They follow from this: within a cell, P + ½uₓ² is its own second derivative. Returns max P.
 *
 * P ∓ Pₓ is the integral of e^−|x − z| (u² + ½uₓ²) over all z to the left or right. Each is one sweep, in which a cell
 * damps what came before by e^−δ = (1 − τ)/(1 + τ) and adds its own part.
 */
export function cellRates(cells: Cells, rates: Cells): number {
  const { length, count, U, a, b } = cells;
  // The sweeps work in the arrays that the rates then replace.
  const { y: fall, U: leftward, a: rightward, b: P } = rates;
  for (let j = 0; j < count; j++) {
    const Ū = meanHeight(cells, j);
    const τ = (a[j] * a[j]) / 2;
    const even = Ū * Ū * τ * (2 - τ * τ) + (b[j] * b[j]) / 2;
    const odd = τ * τ * Ū * a[j] * b[j];
    const inverse = 1 / (1 + τ);
    fall[j] = (1 - τ) * inverse;
    rightward[j] = (even + odd) * inverse;
    leftward[j] = (even - odd) * inverse;
  }

  // One turn round the torus, then the geometric series of all earlier turns.
  let left = 0;
  let right = 0;
  for (let j = 0, k = count - 1; j < count; j++, k--) {
    left = left * fall[j] + rightward[j];
    right = right * fall[k] + leftward[k];
  }
  left /= -Math.expm1(-length);
  right /= -Math.expm1(-length);

  for (let j = count - 1; j >= 0; j--) P[j] = right = right * fall[j] + leftward[j];
  let most = 0;
  for (let j = 0; j < count; j++) {
    rates.U[j] = (left - P[j]) / 2;
    P[j] = (left + P[j]) / 2;
    if (P[j] > most) most = P[j];
    left = left * fall[j] + rightward[j];
  }

  const atFirst = P[0];
  for (let j = 0; j < count; j++) {
    const Ū = meanHeight(cells, j);
    const τ = (a[j] * a[j]) / 2;
    const meanP = (P[j] + (j + 1 < count ? P[j + 1] : atFirst)) / 2;
    rates.a[j] = (b[j] * (1 - τ * τ)) / 2;
    rates.b[j] = (Ū * Ū * (1 - (τ * τ) / 2) - meanP + (b[j] * b[j] * τ) / 4) * a[j];
  }
  rates.y.set(U);
  return most;
}

/** Across less than this share of the length, a difference of g has lost more digits than g′ is off by. */
const NARROW = 1e-8;

/** u += g at the labels. That adds the multipeakon which is nearest to g in H¹. */
export function kickedCells(cells: Cells, g: FieldTable): Cells {
  const { length, count, y, a } = cells;
  const kicked = cellsOf(length, cells.values.slice());
  let here = g.valueAt(y[0]);
  for (let j = 0; j < count; j++) {
    const there = g.valueAt(y[next(cells, j)]);
    kicked.U[j] += here;
    kicked.b[j] += a[j] * a[j] > NARROW * length ? (there - here) / a[j] : g.slopeAt(y[j]) * a[j];
    here = there;
  }
  return kicked;
}
