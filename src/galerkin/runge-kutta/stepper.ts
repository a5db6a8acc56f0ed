import type { Field, Space } from '#spectral';
import type { Accuracy } from '../nonlinear-solver/quadratic-solver.js';
import type { Tableau } from './tableau.js';

/** Advances dU/dt = F_N(U) in place with one tableau. `step`, `kick` and `normSquared` allocate nothing. */
export interface Stepper {
  readonly space: Space;
  readonly tableau: Tableau;
  /** The coefficients of the current state: a live view, for reading. */
  readonly state: Float64Array;
  /** Evaluations of the drift since `start`, in whatever precision. */
  readonly drifts: number;
  /** Sets the state and forgets all earlier steps, so that what follows depends on `u` alone. */
  start(u: Field): void;
  /** One Runge-Kutta step. Throws a StageError, and leaves the state as it was, if the stages cannot be solved. */
  step(dt: number): void;
  /** Adds coefficients to the state. They may stop short of mode N. */
  kick(coefficients: Float64Array): void;
  /** |U|² in H¹ */
  normSquared(): number;
  /** Copies of the last step's stage derivatives Qᵢ. */
  stageSlopes(): Field[];
  /** All that later steps depend on, the predictor's memory and the step count included. */
  save(): Float64Array;
  /** Continues, bit for bit, from `save()` of a stepper with the same back end, space and tableau. */
  restore(saved: Float64Array): void;
}

/** The stage residual τ|F_N(Uᵢ) − Qᵢ| / |U| in H¹ at which a step counts as solved. */
export const STAGE_TOLERANCE = 1e-14;

export function stageAccuracy(space: Space, tolerance: number = STAGE_TOLERANCE): Accuracy {
  // The H¹ norm weighs the transform's white round-off by the wavenumber, so the floor rises with N.
  return { tolerance, floor: Math.max(tolerance, 8 * Number.EPSILON * Math.max(space.modes, 16)) };
}
