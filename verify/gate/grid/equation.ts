// The equation that grid solvers are held to, its solutions, and the mistakes that must be told from it.
import { range } from '#arrays';
import { namedTableau, stateOf } from '#galerkin';
import { createSolver } from '#solver';
import { combination, dx, type Field, lambda, plus, square, times, withModes } from '#spectral';

/** uₜ = −transport u uₓ − ∂ₓΛ(height u² + slope ½uₓ²) + viscosity uₓₓ */
export const EQUATION = { transport: 1, height: 1, slope: 1, viscosity: 0 };

export type Equation = typeof EQUATION;

export function driftOf(u: Field, { transport, height, slope, viscosity }: Equation = EQUATION): Field {
  const [u2, ux2] = [square(u), square(dx(u))];
  const flux = combination(
    [transport / 2, height, slope / 2, -viscosity],
    [u2, lambda(u2), lambda(ux2), dx(u)],
  );
  return withModes(times(-1, dx(flux)), u.modes);
}

export interface Wave {
  readonly initial: Field;
  readonly time: number;
  /** ΛΦW at this fraction of the time. It starts from zero. */
  readonly path?: (fraction: number) => Field;
}

/** By the three-stage Gauss method with so many modes and steps, for a wave without a path. */
export function gaussSolution({ initial, time }: Wave, resolution: number): Field {
  const start = withModes(initial, resolution);
  const { backend, tableau } = createSolver({ tableau: namedTableau('gauss3') });
  const stepper = backend.stepper(start, tableau);
  stepper.start(start);
  for (let k = 0; k < resolution; k++) stepper.step(time / resolution);
  return stateOf(stepper);
}

/** A step of the classical Runge-Kutta method for v′ = F(v, c), where c runs from 0 to 1. */
export function classicalStep(v: Field, τ: number, F: (v: Field, c: number) => Field): Field {
  const slopeAt = (c: number, slope: Field): Field => F(combination([1, c * τ], [v, slope]), c);
  const k1 = F(v, 0);
  const k2 = slopeAt(1 / 2, k1);
  const k3 = slopeAt(1 / 2, k2);
  return combination([1, τ / 6, τ / 3, τ / 3, τ / 6], [v, k1, k2, k3, slopeAt(1, k3)]);
}

/** By that method with so many modes and steps, applied to v = u − path, whose equation has no forcing. */
export function classicalSolution(wave: Wave, resolution: number, equation: Equation = EQUATION): Field {
  const withPath = (v: Field, k: number): Field => (wave.path ? plus(v, wave.path(k / resolution)) : v);
  const end = range(resolution).reduce(
    (v, k) => classicalStep(v, wave.time / resolution, (w, c) => driftOf(withPath(w, k + c), equation)),
    withModes(wave.initial, resolution),
  );
  return withPath(end, resolution);
}
