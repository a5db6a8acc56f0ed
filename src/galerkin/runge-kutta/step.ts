import { combination, type Field, fieldOf } from '#spectral';
import type { Stepper } from './stepper.js';
import type { Tableau } from './tableau.js';

/** One deterministic step with its stages: Uᵢ = U + τ Σⱼ aᵢⱼQⱼ and Ū = U + τ Σᵢ bᵢQᵢ. */
export interface Step<State = Field> {
  readonly tableau: Tableau;
  readonly dt: number;
  readonly start: State;
  readonly stages: readonly State[];
  readonly slopes: readonly State[];
  readonly end: State;
}

/** start + τ Σⱼ weights[j] slopes[j] */
export function advancedBy(
  start: Field,
  dt: number,
  weights: readonly number[],
  slopes: readonly Field[],
): Field {
  return combination([1, ...weights.map((weight) => dt * weight)], [start, ...slopes]);
}

export function stepFromSlopes(tableau: Tableau, dt: number, start: Field, slopes: readonly Field[]): Step {
  const stages = tableau.a.map((row) => advancedBy(start, dt, row, slopes));
  return { tableau, dt, start, stages, slopes, end: advancedBy(start, dt, tableau.b, slopes) };
}

export function stateOf(stepper: Stepper): Field {
  return fieldOf(stepper.space, stepper.state);
}

/** Takes the stepper's next step and returns its stages. `end` is the stepper's own result. */
export function openStep(stepper: Stepper, dt: number): Step {
  const start = stateOf(stepper);
  stepper.step(dt);
  return { ...stepFromSlopes(stepper.tableau, dt, start, stepper.stageSlopes()), end: stateOf(stepper) };
}
