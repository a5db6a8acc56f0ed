import { range } from '#arrays';
import { type NoisyStep, RandomStream, recordedIncrements, Trajectory } from '#galerkin';
import type { Solver } from '#solver';
import { type Field, maxNorm, wavenumber } from '#spectral';
import { longStep } from '../steps/step-sizes.js';

export interface NoiseSample {
  readonly sigma: number[];
  readonly increments: { cos: number[]; sin: number[] }[];
}

/**
 * Random noise for a state. The same state always gets the same noise. It forces between 1 and 2N + 1 modes, each
 * by about the same amount, and in all it moves the state by a fraction of its size.
 */
export function noiseFor(U: Field, steps: number): NoiseSample {
  const stream = new RandomStream('noise', U.modes, U.length, U.coefficients[2]);
  const count = Math.ceil(stream.uniform() * (2 * U.modes + 1));
  const size = (0.1 * maxNorm(U) * Math.sqrt(U.length)) / U.modes;
  const draw = (): number[] => range(count).map(() => 2 * stream.uniform() - 1);
  return {
    sigma: range(count).map((m) => size * (0.5 + stream.uniform()) * (1 + wavenumber(U, m + 1) ** 2)),
    increments: range(steps).map(() => ({ cos: draw(), sin: draw() })),
  };
}

/** Long steps under the noise for U. They start from U, or from a nearby state that is to get the same noise. */
export function noisySteps(solver: Solver, U: Field, steps: number, initial: Field = U): NoisyStep[] {
  const { sigma, increments } = noiseFor(U, steps);
  const scheme = { initial, dt: longStep(solver.tableau, U), sigma };
  const trajectory = new Trajectory(solver, scheme, recordedIncrements(increments));
  return range(steps).map(() => trajectory.open());
}
