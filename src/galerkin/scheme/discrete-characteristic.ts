import { greatest, total } from '#arrays';
import { StageError } from '#errors';
import { dx, type Field, lambda, minus, plus, product, project, valueAt } from '#spectral';
import { pressureSource } from '../drift/drift.js';
import type { Step } from '../runge-kutta/step.js';

/** A characteristic over one step, advanced by the step's own tableau through its stage velocities. */
export interface CharacteristicStep {
  /** Xᵏ */
  readonly start: number;
  /** Xᵢ = Xᵏ + τ Σⱼ aᵢⱼUⱼ(Xⱼ) */
  readonly stages: readonly number[];
  /** Xᵏ⁺¹ = Xᵏ + τ Σᵢ bᵢUᵢ(Xᵢ), not reduced modulo L. */
  readonly end: number;
  /** Yᵏ = ∂ₓUᵏ(Xᵏ) */
  readonly Y: number;
  /** Vᵢ = ∂ₓUᵢ(Xᵢ) */
  readonly V: readonly number[];
  /** Ȳᵏ⁺¹ = ∂ₓŪᵏ⁺¹(Xᵏ⁺¹) */
  readonly YBar: number;
}

const ITERATIONS = 200;

/** `number` says which step this is, for the error message. */
export function characteristicStep(step: Step, start: number, number: number = 1): CharacteristicStep {
  const { tableau, dt, stages: U } = step;
  const carried = (weights: readonly number[], X: readonly number[]): number =>
    start + dt * total(weights.map((weight, j) => weight * valueAt(U[j], X[j])));

  // The iteration contracts by τ max|Uₓ| or so, which is small wherever the step resolves the slope.
  let X = U.map(() => start);
  for (let iteration = 1; ; iteration++) {
    const before = X;
    X = tableau.a.map((row) => carried(row, before));
    const residual =
      greatest(X.map((x, i) => Math.abs(x - before[i]))) / (Math.abs(start) + step.start.length);
    if (residual <= 2 * Number.EPSILON) break;
    if (iteration === ITERATIONS) throw new StageError(number, residual, dt);
  }

  const end = carried(tableau.b, X);
  return {
    start,
    stages: X,
    end,
    Y: valueAt(dx(step.start), start),
    V: U.map((stage, i) => valueAt(dx(stage), X[i])),
    YBar: valueAt(dx(step.end), end),
  };
}

/** R = ∂ₓ(I − P_N)(U Uₓ) + (Λ − I)(I − P_N)h, with h = U² + ½Uₓ². It lives on the modes N + 1 to 2N. */
export function projectionRemainder(U: Field): Field {
  const tail = (f: Field): Field => minus(f, project(f, U.modes));
  const hTail = tail(pressureSource(U));
  return plus(dx(tail(product(U, dx(U)))), minus(lambda(hTail), hTail));
}

/** T = ∂ₓUᵏ(Xᵏ⁺¹) − ∂ₓUᵏ(Xᵏ) − τ Σᵢ bᵢ(Uᵢ ∂ₓ²Uᵢ)(Xᵢ) + τ Σᵢ bᵢ[∂ₓQᵢ(Xᵏ⁺¹) − ∂ₓQᵢ(Xᵢ)] */
export function temporalRemainder(step: Step, X: CharacteristicStep): number {
  const slope = dx(step.start);
  const stageTerms = step.stages.map((U, i) => {
    const Qx = dx(step.slopes[i]);
    const transport = valueAt(U, X.stages[i]) * valueAt(dx(dx(U)), X.stages[i]);
    return step.tableau.b[i] * (valueAt(Qx, X.end) - valueAt(Qx, X.stages[i]) - transport);
  });
  return valueAt(slope, X.end) - valueAt(slope, X.start) + step.dt * total(stageTerms);
}
