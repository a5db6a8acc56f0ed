// The flow drains labels from some places and crowds them into others. These functions add and remove labels to even them out.
import { emptyLabels } from '../labels.js';
import { type Cells, cellEnergy, meanHeight, next, rightEnd } from './cells.js';

/** Once one cell is too wide, all above this share of the limit are halved, so that it is seldom needed. */
const NEARLY = 0.8;

/** Halves the cells that are wider than `widest`. That changes nothing of u. */
export function withoutWideCells(cells: Cells, widest: number): Cells {
  const { length, count, y, U, a, b } = cells;
  const limit = 2 * Math.tanh(widest / 2);
  let [wide, most] = [0, 0];
  for (let j = 0; j < count; j++) {
    if (a[j] * a[j] > NEARLY * limit) wide++;
    if (a[j] * a[j] > most) most = a[j] * a[j];
  }
  if (!(most > limit)) return cells;

  const split = emptyLabels(length, count + wide);
  for (let j = 0, k = 0; j < count; j++) {
    if (!(a[j] * a[j] > NEARLY * limit)) {
      put(split, k++, y[j], U[j], a[j], b[j]);
      continue;
    }
    const sech = Math.sqrt(1 - a[j] ** 4 / 4);
    const half = Math.abs(a[j]) / Math.sqrt(1 + sech);
    const Ū = meanHeight(cells, j);
    const [rise, sag] = [(a[j] * b[j]) / 2, (Ū * a[j] ** 4) / (4 * (1 + sech))];
    put(split, k++, y[j], U[j], half, (rise - sag) / half);
    put(split, k++, (y[j] + rightEnd(cells, j)) / 2, Ū - sag, half, (rise + sag) / half);
  }
  return withoutWideCells(split, widest);
}

/** Removes up to a quarter of the labels: those whose loss costs the least energy, and leaves no wide cell. */
export function thinned(cells: Cells, widest: number): Cells {
  const { length, count, y, U, a, b } = cells;
  const limit = NEARLY * 2 * Math.tanh(widest / 2);
  const joined = emptyLabels(length, count - 1);
  const loss = joined.a.map((_, j) => {
    joined.a[j] = Math.sqrt((a[j] ** 2 + a[j + 1] ** 2) / (1 + (a[j] * a[j + 1]) ** 2 / 4));
    joined.b[j] = (a[j] * b[j] + a[j + 1] * b[j + 1]) / joined.a[j];
    const Ū = (U[j] + U[next(cells, j + 1)]) / 2;
    const lost = cellEnergy(cells, j) + cellEnergy(cells, j + 1) - (Ū * joined.a[j]) ** 2 - joined.b[j] ** 2;
    return joined.a[j] > 0 && joined.a[j] ** 2 < limit ? lost : Infinity;
  });
  const affordable = Math.min(loss.slice().sort()[count >> 2], Number.MAX_VALUE);

  const kept = emptyLabels(length, count);
  let k = 0;
  for (let j = 0; j < count; j++) {
    const joins = j + 1 < count && loss[j] <= affordable;
    put(kept, k++, y[j], U[j], (joins ? joined : cells).a[j], (joins ? joined : cells).b[j]);
    if (joins) j++;
  }
  return only(kept, (j) => j < k);
}

/** The cells for which `stays` holds. Any other must have no width. */
export function only(cells: Cells, stays: (j: number) => boolean): Cells {
  const { length, count, y, U, a, b } = cells;
  let staying = 0;
  for (let j = 0; j < count; j++) if (stays(j)) staying++;
  if (staying === count) return cells;
  const kept = emptyLabels(length, staying);
  for (let j = 0, k = 0; j < count; j++) if (stays(j)) put(kept, k++, y[j], U[j], a[j], b[j]);
  return kept;
}

function put(cells: Cells, j: number, y: number, U: number, a: number, b: number): void {
  cells.y[j] = y;
  cells.U[j] = U;
  cells.a[j] = a;
  cells.b[j] = b;
}
