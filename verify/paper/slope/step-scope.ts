// One step along a discrete characteristic, by the names that the formulas use.
import { classicalOrder, type Scope } from '#algebra';
import { range, total } from '#arrays';
import type { CharacteristicStep, Step } from '#galerkin';
import { NotApplicable } from '#harness';
import type { Solver } from '#solver';
import { dx, type Field, valueAt } from '#spectral';
import { oneStep } from '../steps/step-sizes.js';

export function methodScope({ tableau, dt, start }: Step): Scope {
  return { τ: dt, N: start.modes, L: start.length, b_i: tableau.b, a_ij: tableau.a };
}

function fieldScope({ start, stages, slopes, end }: Step): Scope {
  return { U: start, U_i: stages, Q_i: slopes, Ubar: end };
}

function pointScope(solver: Solver, step: Step, X: CharacteristicStep): Scope {
  const { start, stages, end, Y, V, YBar } = X;
  const calT = solver.temporalRemainder(step, X);
  return { X: start, X_i: stages, Xnext: end, δ: end - start, Y, V_i: V, Ybar: YBar, calT };
}

export function stepScope(solver: Solver, step: Step, X: CharacteristicStep): Scope {
  return { ...methodScope(step), ...fieldScope(step), ...pointScope(solver, step, X) };
}

/** J, the mean of Uₓₓ between X and X⁺, by Simpson's rule. */
export function meanCurvature(U: Field, { start, end }: CharacteristicStep, panels: number): number {
  const Uxx = dx(dx(U));
  const at = (θ: number): number => valueAt(Uxx, start + (θ * (end - start)) / panels);
  return total(range(panels).map((k) => at(k) + 4 * at(k + 1 / 2) + at(k + 1))) / (6 * panels);
}

/** Starting points that are spread evenly over an interval. */
export function pointsBetween(from: number, to: number): number[] {
  return range(12).map((j) => from + ((to - from) * (j + 0.3)) / 12);
}

/** For the expectations of Lemma 2: one step from each of the states and each of the points. */
export function ensembleScope(
  solver: Solver,
  states: readonly Field[],
  dt: number,
  points: readonly number[],
): Scope {
  const steps = states.map((U) => oneStep(solver, U, dt));
  const members = steps.flatMap((step) =>
    points.map((x) => ({
      ...fieldScope(step),
      ...pointScope(solver, step, solver.characteristicStep(step, x)),
    })),
  );
  return { ...methodScope(steps[0]), 'over paths': members };
}

/** Some methods have no error that can be measured. Only the tableau decides that, so a fault that gives zero still fails. */
export function requireVisibleErrors({ tableau }: Solver): void {
  if (tableau.a.flat().every((entry) => entry === 0)) {
    throw new NotApplicable("this tableau's stages do not leave the start of the step");
  }
  if (classicalOrder(tableau) > 6) throw new NotApplicable('above order 6, T is lost in round-off');
}
