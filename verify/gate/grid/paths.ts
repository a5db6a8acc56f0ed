// Paths of ΛΦW, as functions of the fraction of the time that has passed.
import { range } from '#arrays';
import type { RandomStream } from '#galerkin';
import { NotApplicable } from '#harness';
import { combination, type Field, plus, zeroField } from '#spectral';
import type { GridSolver } from './grid-solver.js';
import { withPhases } from './waves.js';

type Path = (fraction: number) => Field;

export function needForcing({ forcing }: GridSolver): void {
  if (!forcing) throw new NotApplicable('the solver does not say that it takes forcing');
}

/** Three modes of about this size together. */
export function randomShape(length: number, size: number, stream: RandomStream): Field {
  return withPhases(length, 0, [size / 2, size / 3, size / 6], stream);
}

/** The running sum of the increments. It may be asked for only where one increment ends and the next begins. */
export function pathThrough(increments: readonly Field[]): Path {
  const sums = [zeroField(increments[0])];
  for (const increment of increments) sums.push(plus(sums[sums.length - 1], increment));
  return (fraction) => sums[Math.round(fraction * increments.length)];
}

/** It goes out and comes partly back, so it matters when each increment is added. */
export function smoothPath(length: number, size: number, stream: RandomStream): Path {
  const shapes = range(2).map(() => randomShape(length, size, stream));
  return (fraction) => combination([Math.sin(Math.PI * fraction), fraction ** 2 / 2], shapes);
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
