// The equation for a multipeakon, exactly. As τ = a²/2 → 0 it becomes the one along characteristics.
import { labelsIn } from '../labels.js';
import { sweep } from '../sweep.js';
import { type Cells, meanHeight, next } from './cells.js';
import type { FieldTable } from './field-table.js';

/**
 * y′ = U, U′ = −Pₓ, a′ = ½b(1 − τ²), b′ = (Ū²(1 − ½τ²) − P̄ + ¼b²τ)a, where a bar is the mean of a cell's two ends.
 * They follow from this: within a cell, P + ½uₓ² is its own second derivative. Returns max P.
 * For the sweep, a cell of width δ has e^−δ = (1 − τ)/(1 + τ), and its own integrals are known in closed form.
 */
export function cellRates(cells: Cells, rates: Cells): number {
  const { length, count, U, a, b } = cells;
  // The sweep works in the arrays that the rates then replace.
  const { y: fall, U: right, a: left, b: P } = rates;
  for (let j = 0; j < count; j++) {
    const Ū = meanHeight(cells, j);
    const τ = (a[j] * a[j]) / 2;
    const even = Ū * Ū * τ * (2 - τ * τ) + (b[j] * b[j]) / 2;
    const odd = τ * τ * Ū * a[j] * b[j];
    const inverse = 1 / (1 + τ);
    fall[j] = (1 - τ) * inverse;
    left[j] = (even + odd) * inverse;
    right[j] = (even - odd) * inverse;
  }

  sweep(length, fall, left, right);
  let most = 0;
  for (let j = 0; j < count; j++) {
    P[j] = (left[j] + right[j]) / 2;
    if (P[j] > most) most = P[j];
    rates.U[j] = (left[j] - right[j]) / 2;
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
  const kicked = labelsIn(length, cells.values.slice());
  let here = g.valueAt(y[0]);
  for (let j = 0; j < count; j++) {
    const there = g.valueAt(y[next(cells, j)]);
    kicked.U[j] += here;
    kicked.b[j] += a[j] * a[j] > NARROW * length ? (there - here) / a[j] : g.slopeAt(y[j]) * a[j];
    here = there;
  }
  return kicked;
}
