import { least } from '#arrays';
import type { CharacteristicStep, NoisyStep } from '#galerkin';
import type { Solver } from '#solver';
import { dx, type Field, powerOfTwoAtLeast, valueAt, valuesOnGrid } from '#spectral';
import { type Scenario, stepsOf } from '../cases/paths.js';

export interface SlopeStep extends NoisyStep {
  readonly X: CharacteristicStep;
}

/** One path of the paper's scheme with the discrete characteristic through x₀. */
export function slopePath(
  solver: Solver,
  scenario: Scenario,
  x0: number,
  seed: number,
  path: number = 0,
): SlopeStep[] {
  let position = x0;
  return stepsOf(solver, scenario, seed, path).map((step, k) => {
    const X = solver.characteristicStep(step.deterministic, position, k + 1);
    position = X.end;
    return { ...step, X };
  });
}

/** Where u falls most steeply, to a 64th of its shortest wave. */
export function steepestPoint(u: Field): { x: number; slope: number } {
  const slopes = valuesOnGrid(dx(u), powerOfTwoAtLeast(32 * u.modes));
  const x = (u.length * slopes.indexOf(least(slopes))) / slopes.length;
  return { x, slope: valueAt(dx(u), x) };
}
