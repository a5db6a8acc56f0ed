// Paths of the noise, as functions of the fraction of the time that has passed.
import { range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import type { RandomStream } from '#galerkin';
import { NotApplicable } from '#harness';
import { combination, type Field, plus, zeroField } from '#spectral';
import type { Motions } from '../equation/equation.js';
import { withPhases } from '../equation/shapes.js';
import { maxNorm, minus, type State, times } from '../equation/state.js';
import type { WaveRun } from './wave-run.js';

type Path = (fraction: number) => State;

/** The solver must take noise in a form that can carry the equation's. */
export function needForcing({ solver: { forcing, equation }, wave: { initial, given } }: WaveRun): void {
  if (!forcing) throw new NotApplicable('the solver does not say that it takes forcing');
  if (forcing === 'brownian') {
    if (equation.noises.length > 0) return;
    throw new NoAnswerError(
      'The solver takes Brownian increments, but no noise is declared in a file under --equation.',
    );
  }
  const [one, other] = [initial, times(0.9, initial)].map((u) => equation.kicks(u, given));
  const isAdditive = one.every((G, k) => maxNorm(minus(G, other[k])) <= 1e-12 * maxNorm(G));
  if (equation.fields.length > 1 || !isAdditive || (forcing === 'momentum' && !equation.momentum))
    throw new NoAnswerError(
      `"${forcing}" forcing cannot carry the noise of this equation. Say "forcing": "brownian" in the hello, and take the increments of the Brownian motions.`,
    );
}

/** The motions with these increments. Fewer parts get their sums. */
export function motionsThrough(finest: readonly (readonly number[])[]): Motions {
  const summed = (path: readonly number[], each: number): number[] =>
    range(path.length / each).map((j) => total(path.slice(j * each, (j + 1) * each)));
  return { increments: (parts) => finest.map((path) => summed(path, path.length / parts)) };
}

/** Three modes of about this size together. */
export function randomShape(length: number, size: number, stream: RandomStream): Field {
  return withPhases(length, 0, [size / 2, size / 3, size / 6], stream);
}

/** The running sum of the increments. It may be asked for only where one increment ends and the next begins. */
export function pathThrough(increments: readonly Field[]): Path {
  const sums = [zeroField(increments[0])];
  for (const increment of increments) sums.push(plus(sums[sums.length - 1], increment));
  return (fraction) => [sums[Math.round(fraction * increments.length)]];
}

/** It goes out and comes partly back, so it matters when each increment is added. */
export function smoothPath(length: number, size: number, stream: RandomStream): Path {
  const shapes = range(2).map(() => randomShape(length, size, stream));
  return (fraction) => [combination([Math.sin(Math.PI * fraction), fraction ** 2 / 2], shapes)];
}

/** A Brownian motion in three modes that ends at about this size. */
export function brownianShapes(length: number, size: number, halfSteps: number, stream: RandomStream): Path {
  return pathThrough(
    range(halfSteps).map(() => {
      const increment = zeroField({ length, modes: 3 });
      stream.fillNormal(increment.coefficients.subarray(2), size / Math.sqrt(6 * halfSteps));
      increment.coefficients.forEach((value, j, all) => (all[j] = j < 2 ? 0 : value / (j >> 1)));
      return increment;
    }),
  );
}
