// Time steps for labels, however they are laid out.
import { accumulate } from '#arrays';
import { emptyLabels, type Labels } from './labels.js';

const RK4_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
const RK4_NODES = [1 / 2, 1 / 2, 1];

/** Writes into `after` the state a time h after `before`. */
export type LabelStep = (before: Labels, h: number, after: Labels) => void;

/** The classical Runge-Kutta method, for as many labels as the model has. */
export function classicalStep(model: Labels, ratesAt: (at: Labels, rates: Labels) => void): LabelStep {
  const [stage, rates] = [0, 1].map(() => emptyLabels(model.length, model.count));
  return (before, h, after) => {
    after.values.set(before.values);
    for (let i = 0; i < 4; i++) {
      ratesAt(i === 0 ? before : stage, rates);
      accumulate(after.values, RK4_WEIGHTS[i] * h, rates.values);
      if (i === 3) break;
      stage.values.set(before.values);
      accumulate(stage.values, RK4_NODES[i] * h, rates.values);
    }
  };
}

/**
 * The length of step at which min a = 0, given min a at the two ends of a step of length h. The last call of
 * `leastAfter` is for the length that is returned.
 *
 * This is regula falsi in its Illinois form. The plain one stalls when peaks collide: all the labels between them
 * reach zero at once and at different speeds, so min a has a corner at its zero.
 */
export function firstZero(
  h: number,
  atEnds: readonly number[],
  leastAfter: (length: number) => number,
): number {
  const ends = [
    { length: 0, a: atEnds[0] },
    { length: h, a: atEnds[1] },
  ];
  for (let lastMoved = -1; ;) {
    const [early, late] = ends;
    const length = early.length + ((late.length - early.length) * early.a) / (early.a - late.a);
    const a = leastAfter(length);
    const isOpen = Math.abs(a) > CLOSE * atEnds[0] && late.length - early.length > CLOSE * h;
    if (!isOpen) return length;
    const moved = a > 0 ? 0 : 1;
    if (moved === lastMoved) ends[1 - moved].a /= 2;
    ends[moved] = { length, a };
    lastMoved = moved;
  }
}

/** As a share of the step. */
const CLOSE = 1e-11;

/** The inverse of the time over which the state changes. Unlike max|uₓ| it stays bounded as the wave breaks. */
export function pace({ count, U, a, b }: Labels): number {
  let most = 0;
  for (let j = 0; j < count; j++) most = Math.max(most, Math.abs(U[j]), Math.abs(b[j]) / Math.max(a[j], 1));
  return most;
}
