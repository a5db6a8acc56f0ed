import { blocks } from '#arrays';
import { StageError } from '#errors';
import { coefficientCount, type Field, fieldOf, type Space } from '#spectral';
import { QuadraticSolver } from '../nonlinear-solver/quadratic-solver.js';
import { stageAccuracy } from './stepper.js';

/** Stage equations Q = G(Q) written with fields, for the schemes where reading well matters more than speed. */
export interface FieldEquations {
  readonly space: Space;
  readonly dt: number;
  /** The right side for a step of the given length: at most quadratic in Q. */
  readonly rightSide: (Q: Field[], dt: number) => Field[];
  /** For each unknown field, the weights of its coefficients in the residual's norm. */
  readonly weights: readonly Float64Array[];
  /** The size of the state in that norm. */
  readonly size: number;
  /** Which step this is, for the error message. */
  readonly step: number;
}

export function solveFieldEquations(equations: FieldEquations): Field[] {
  const { space, dt, rightSide, size, step } = equations;
  const count = coefficientCount(space);
  const unpack = (x: Float64Array): Field[] => blocks(x, count).map((block) => fieldOf(space, block));
  const weights = Float64Array.from(equations.weights.flatMap((block) => [...block]));
  const solver = new QuadraticSolver(
    (x, θ, out) => rightSide(unpack(x), θ * dt).forEach((Q, index) => out.set(Q.coefficients, index * count)),
    weights,
    stageAccuracy(space),
  );
  const solution = new Float64Array(weights.length);
  if (!solver.solve(solution, size / Math.abs(dt))) throw new StageError(step, solver.residual, dt);
  return unpack(solution);
}
