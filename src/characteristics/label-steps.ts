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
 * The length of step at which min a = 0, given min a at the two ends of a step of length h. That is nearly linear in
 * the length, so regula falsi is fast. The last call of `leastAfter` is for the length that is returned.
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
  const negligible = 1e-11 * Math.min(ends[0].a - ends[1].a, 100 * ends[0].a);
  for (let iteration = 1; ; iteration++) {
    const [early, late] = ends;
    const length = early.length + ((late.length - early.length) * early.a) / (early.a - late.a);
    const a = leastAfter(length);
    if (Math.abs(a) <= negligible + 4 * Number.EPSILON || iteration === 60) return length;
    ends[a > 0 ? 0 : 1] = { length, a };
  }
}

/** The inverse of the time over which the state changes. Unlike max|uₓ| it stays bounded as the wave breaks. */
export function pace({ count, U, a, b }: Labels): number {
  let most = 0;
  for (let j = 0; j < count; j++) most = Math.max(most, Math.abs(U[j]), Math.abs(b[j]) / Math.max(a[j], 1));
  return most;
}
