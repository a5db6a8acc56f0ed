import { emptyLabels, type Labels } from '../labels.js';

/**
 * A periodic multipeakon: u = U at the labels' positions y, and u = uₓₓ in the cell between label j and the next.
 * A cell of width δ has a² = 2 tanh(δ/2) and ab = ΔU, which stay smooth as it collapses: at a = 0 it is a point
 * that holds the energy b². Operations return new cells.
 */
export type Cells = Labels;

/** The multipeakon with these values at these positions. Of all functions that have them it is the least in H¹. */
export function cellsThrough(length: number, y: ArrayLike<number>, U: ArrayLike<number>): Cells {
  const cells = emptyLabels(length, y.length);
  cells.y.set(y);
  cells.U.set(U);
  for (let j = 0; j < cells.count; j++) {
    cells.a[j] = Math.sqrt(2 * Math.tanh((rightEnd(cells, j) - y[j]) / 2));
    cells.b[j] = (U[next(cells, j)] - U[j]) / cells.a[j];
  }
  return cells;
}

export function next({ count }: Cells, j: number): number {
  return j + 1 === count ? 0 : j + 1;
}

export function rightEnd({ length, count, y }: Cells, j: number): number {
  return j + 1 === count ? y[0] + length : y[j + 1];
}

/** Ū, the mean of u at the two ends of cell j. */
export function meanHeight(cells: Cells, j: number): number {
  return (cells.U[j] + cells.U[next(cells, j)]) / 2;
}

/** ∫ u² + uₓ² over cell j, which is Ū²a² + b². */
export function cellEnergy(cells: Cells, j: number): number {
  const Ūa = meanHeight(cells, j) * cells.a[j];
  return Ūa * Ūa + cells.b[j] * cells.b[j];
}

/** |u|² in H¹, with what is concentrated at points. */
export function wholeNormSquared(cells: Cells): number {
  let sum = 0;
  for (let j = 0; j < cells.count; j++) sum += cellEnergy(cells, j);
  return sum;
}
