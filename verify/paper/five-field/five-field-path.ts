import { range } from '#arrays';
import { type FiveFields, FiveFieldScheme, type Increments, type Step } from '#galerkin';
import type { Solver } from '#solver';
import { fieldOf } from '#spectral';
import type { Scenario } from '../cases/paths.js';

export interface FiveFieldStep {
  readonly deterministic: Step<FiveFields>;
  /** After the noise. */
  readonly end: FiveFields;
}

/** One path of the fully discrete method in five fields. The reduced scheme takes no part in it. */
export function fiveFieldPath(
  solver: Solver,
  scenario: Omit<Scenario, 'origin'>,
  increments: Increments,
): FiveFieldStep[] {
  const { initial, dt, sigma, steps } = scenario;
  const scheme = new FiveFieldScheme(initial, solver.tableau, dt, solver.system);
  const noise = solver.noiseOperator(initial, sigma);
  const ΔW = new Float64Array(2 * sigma.length);
  const kick = new Float64Array(2 * noise.modes + 2);
  let Z = solver.fiveFieldsOf(initial);
  return range(steps).map(() => {
    const deterministic = scheme.step(Z);
    increments.next(dt, ΔW);
    noise.apply(ΔW, kick);
    Z = solver.addNoiseToFiveFields(deterministic.end, fieldOf(initial, kick));
    return { deterministic, end: Z };
  });
}
