import { classicalOrder } from '#algebra';
import { greatest, range } from '#arrays';
import { NotApplicable } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import type { Field } from '#spectral';
import { oneStep } from '../steps/step-sizes.js';

/** Starting points that are spread evenly over an interval. */
export function pointsBetween(from: number, to: number): number[] {
  return range(12).map((j) => from + ((to - from) * (j + 0.3)) / 12);
}

/** The left sides of Lemma 2 for one step of length τ, averaged over the states and the starting points. */
export function consistencyErrors(
  solver: Solver,
  states: readonly Field[],
  dt: number,
  points: readonly number[],
): { slope: number; remainder: number } {
  const samples = states.flatMap((U) => {
    const step = oneStep(solver, U, dt);
    return points.map((x) => {
      const X = solver.characteristicStep(step, x);
      const slope = greatest(X.V.map((V) => Math.abs(V - X.Y)));
      return { slope, remainder: Math.abs(solver.temporalRemainder(step, X)) };
    });
  });
  return {
    slope: estimate(samples.map(({ slope }) => slope)).mean,
    remainder: estimate(samples.map(({ remainder }) => remainder)).mean,
  };
}

/** Decided from the tableau alone: errors that are zero for any other reason must fail. */
export function requireVisibleErrors({ tableau }: Solver): void {
  if (tableau.a.flat().every((entry) => entry === 0)) {
    throw new NotApplicable("this tableau's stages do not leave the start of the step");
  }
  if (classicalOrder(tableau) > 6) throw new NotApplicable('above order 6, T is lost in round-off');
}
