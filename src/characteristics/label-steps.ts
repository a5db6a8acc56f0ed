// Time steps for labels, however they are laid out.
import { RungeKutta4 } from '#numerics/runge-kutta-4';
import { type Labels, labelsIn } from './labels.js';

/** A Runge-Kutta stepper for the `values` of labels like these. */
export function labelStepper(
  { length, values, quadrature }: Labels,
  ratesAt: (at: Labels, rates: Labels) => void,
): RungeKutta4 {
  let views: Labels[] | undefined;
  return new RungeKutta4(values.length, (state, rates) => {
    views ??= [labelsIn(length, state, quadrature), labelsIn(length, rates)];
    ratesAt(views[0], views[1]);
  });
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

/** The search ends when the bracket, or min a, has shrunk by this factor. */
const CLOSE = 1e-11;

/** The inverse of the time over which the state changes. Unlike max|uₓ| it stays bounded as the wave breaks. */
export function pace({ count, U, a, b }: Labels): number {
  let most = 0;
  for (let j = 0; j < count; j++) most = Math.max(most, Math.abs(U[j]), Math.abs(b[j]) / Math.max(a[j], 1));
  return most;
}
