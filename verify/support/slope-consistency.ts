import { greatest, range } from '../../src/arrays.js';
import type { Solver } from '../../src/solver.js';
import type { Field } from '../../src/spectral/index.js';
import { estimate } from '../../src/statistics/moments.js';
import { oneStep } from './steps.js';

const STARTING_POINTS = 12;

/** The left sides of Lemma 2 for one step of length τ, averaged over the states and over points X around the torus. */
export function consistencyErrors(
  solver: Solver,
  states: readonly Field[],
  dt: number,
): { slope: number; remainder: number } {
  const samples = states.flatMap((U) => {
    const step = oneStep(solver, U, dt);
    return range(STARTING_POINTS).map((j) => {
      const X = solver.characteristicStep(step, (U.length * (j + 0.3)) / STARTING_POINTS);
      const slope = greatest(X.V.map((V) => Math.abs(V - X.Y)));
      return { slope, remainder: Math.abs(solver.temporalRemainder(step, X)) };
    });
  });
  return {
    slope: estimate(samples.map(({ slope }) => slope)).mean,
    remainder: estimate(samples.map(({ remainder }) => remainder)).mean,
  };
}
