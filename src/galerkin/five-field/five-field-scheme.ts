import { range } from '#arrays';
import { InputError } from '#errors';
import {
  combination,
  dx,
  type Field,
  l2Norm,
  minus,
  project,
  sobolevWeights,
  type Space,
  zeroField,
} from '#spectral';
import { solveFieldEquations } from '../runge-kutta/field-equations.js';
import { advancedBy, type Step } from '../runge-kutta/step.js';
import type { Tableau } from '../runge-kutta/tableau.js';
import { invertModewise, type ModewiseMap } from './linear-part.js';
import { applyMatrix, CAMASSA_HOLM, type FiveFields, type MultiSymplecticSystem } from './system.js';

/** The right side of stage i's equation at the stage value Z. */
type Forcing = (Z: FiveFields, i: number) => FiveFields;

/** The iteration squares residuals 1e-16 times the size of the slopes, and a double ends at 1e-308. */
const LEAST_SLOPE = 1e-130;

/**
 * The deterministic step of Section 3, M Qᵢ + K ∂ₓZᵢ = P_N ∇S(Zᵢ) with Zᵢ = Z + τ Σⱼ aᵢⱼQⱼ, solved for all 5s unknown
 * fields. It imposes no constraint and never calls F_N, so its agreement with the reduced scheme is a real test. The
 * equations leave the means of the Qᵢ free; they are taken to be zero, which is the paper's gauge.
 */
export class FiveFieldScheme {
  private readonly inverseLinearParts = new Map<number, ModewiseMap>();
  private steps = 0;

  constructor(
    private readonly space: Space,
    private readonly tableau: Tableau,
    private readonly dt: number,
    private readonly system: MultiSymplecticSystem = CAMASSA_HOLM,
  ) {}

  step(start: FiveFields): Step<FiveFields> {
    this.steps++;
    return this.solve(start, (Z) => this.system.gradient(Z));
  }

  /** The derivative of `step` in the direction δZ: M δQᵢ + K ∂ₓδZᵢ = P_N[S″(Zᵢ) δZᵢ]. */
  tangentStep(step: Step<FiveFields>, δZ: FiveFields): Step<FiveFields> {
    return this.solve(δZ, (δZi, i) => this.system.hessian(step.stages[i], δZi));
  }

  private solve(start: FiveFields, forcing: Forcing): Step<FiveFields> {
    const { space, tableau, dt } = this;
    // w and v are fixed through time derivatives of the other three, so they carry round-off of size ε/τ.
    const importance = [1, 1, dt, dt, 1];
    const weights = importance.map((factor) =>
      sobolevWeights(space, 0).map((weight) => factor ** 2 * weight),
    );
    const size = Math.hypot(...start.map((field, index) => importance[index] * l2Norm(field)));
    if (size > 0 && size < LEAST_SLOPE * Math.abs(dt))
      throw new InputError(
        `The five fields are too small for double precision: their size over dt is below ${LEAST_SLOPE}. ` +
          'Multiply u by a factor and divide dt by it, which gives the same step.',
      );
    const slopes = byStage(
      solveFieldEquations({
        space,
        dt,
        rightSide: (Q, τ) => {
          const correction = this.inverseLinearPart(τ)(this.residual(start, τ, Q, forcing));
          return Q.map((field, index) => minus(field, correction[index]));
        },
        weights: tableau.b.flatMap(() => weights),
        size,
        step: this.steps,
      }),
    );
    const stages = tableau.a.map((row) => advanced(start, dt, row, slopes));
    return { tableau, dt, start, stages, slopes, end: advanced(start, dt, tableau.b, slopes) };
  }

  /** M Qᵢ + K ∂ₓZᵢ − P_N forcing(Zᵢ), for all stages end to end. */
  private residual(start: FiveFields, τ: number, allSlopes: Field[], forcing: Forcing): Field[] {
    const Q = byStage(allSlopes);
    // A row without a time derivative is divided by τ. Otherwise τ would choose the pivots of the inverse.
    const scales = this.system.M.map((row) => (row.some((entry) => entry !== 0) ? 1 : 1 / τ));
    return this.tableau.a.flatMap((row, i) => {
      const Z = advanced(start, τ, row, Q);
      const MQ = applyMatrix(this.system.M, Q[i]);
      const KZx = applyMatrix(this.system.K, Z.map(dx));
      return forcing(Z, i).map((f, r) =>
        combination([1, scales[r], -scales[r]], [MQ[r], KZx[r], project(f, this.space.modes)]),
      );
    });
  }

  /** The inverse of the equations linearised at Z = 0. It speeds the iteration up and cannot move its limit. */
  private inverseLinearPart(τ: number): ModewiseMap {
    let inverse = this.inverseLinearParts.get(τ);
    if (!inverse) {
      const zero = range(5).map(() => zeroField(this.space));
      const linearPart: ModewiseMap = (Q) => this.residual(zero, τ, Q, (δZ) => this.system.hessian(zero, δZ));
      inverse = invertModewise(linearPart, this.space, 5 * this.tableau.b.length);
      this.inverseLinearParts.set(τ, inverse);
    }
    return inverse;
  }
}

function byStage(fields: Field[]): FiveFields[] {
  return range(fields.length / 5).map((i) => fields.slice(5 * i, 5 * i + 5));
}

function advanced(
  start: FiveFields,
  dt: number,
  weights: readonly number[],
  Q: readonly FiveFields[],
): FiveFields {
  return start.map((field, r) =>
    advancedBy(
      field,
      dt,
      weights,
      Q.map((slope) => slope[r]),
    ),
  );
}
