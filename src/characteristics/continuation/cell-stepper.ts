import { cellRates } from './cell-equations.js';
import { type Cells, cellsOf } from './cells.js';

/** A step from given cells whose length is still to be chosen. It is good until the stepper begins another. */
export interface OpenStep {
  /** The inverse of the time over which the state changes. Unlike max|uₓ| it stays bounded as the wave breaks. */
  readonly pace: number;
  take(h: number): Cells;
}

const WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
const NODES = [1 / 2, 1 / 2, 1, 0];

/** The classical Runge-Kutta method, with work space for any number of cells. */
export function cellStepper(): (cells: Cells) => OpenStep {
  let space = new Float64Array(0);
  return ({ length, values }) => {
    const size = values.length;
    if (space.length < 2 * size) space = new Float64Array(3 * size);
    const [stage, rates] = [0, size].map((from) => cellsOf(length, space.subarray(from, from + size)));
    const mostP = cellRates(cellsOf(length, values), rates);
    return {
      // P ≥ u²/2, and a″ = ½(u² − P)a.
      pace: Math.sqrt(2 * mostP),
      take(h) {
        const end = values.slice();
        for (let i = 0; i < 4; i++) {
          if (i > 0) cellRates(stage, rates);
          addStage(values, rates.values, WEIGHTS[i] * h, end, NODES[i] * h, stage.values);
        }
        return cellsOf(length, end);
      },
    };
  };
}

function addStage(
  start: Float64Array,
  rates: Float64Array,
  weight: number,
  end: Float64Array,
  node: number,
  stage: Float64Array,
): void {
  for (let j = 0; j < start.length; j++) {
    end[j] += weight * rates[j];
    stage[j] = start[j] + node * rates[j];
  }
}
