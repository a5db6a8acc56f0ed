import { accumulate, blocks, weightedDot } from '#arrays';
import { coefficientCount, type Field, fieldOf, sobolevWeights, type Space, withModes } from '#spectral';
import type { Drift } from '../drift/drift.js';
import { StageEquations } from './stage-equations.js';
import { type Stepper } from './stepper.js';
import type { Tableau } from './tableau.js';

/** The stepper over any drift. Each step's iteration starts from the slopes of the step before. */
export class PlainStepper implements Stepper {
  readonly state: Float64Array;
  private steps = 0;
  private readonly allSlopes: Float64Array;
  private readonly slopes: Float64Array[];
  private readonly weights: Float64Array;
  private readonly equations: StageEquations;

  constructor(
    readonly space: Space,
    readonly tableau: Tableau,
    drift: Drift,
    tolerance?: number,
  ) {
    const size = coefficientCount(space);
    this.state = new Float64Array(size);
    this.allSlopes = new Float64Array(size * tableau.b.length);
    this.slopes = blocks(this.allSlopes, size);
    this.weights = sobolevWeights(space, 1);
    this.equations = new StageEquations(space, tableau, drift, tolerance);
  }

  get drifts(): number {
    return this.equations.drifts;
  }

  start(u: Field): void {
    this.state.set(withModes(u, this.space.modes).coefficients);
    this.allSlopes.fill(0);
    this.steps = this.equations.drifts = 0;
  }

  step(dt: number): void {
    this.equations.solve(this.state, dt, this.allSlopes, this.steps + 1);
    for (let i = 0; i < this.slopes.length; i++)
      accumulate(this.state, dt * this.tableau.b[i], this.slopes[i]);
    this.steps++;
  }

  kick(coefficients: Float64Array): void {
    accumulate(this.state, 1, coefficients);
  }

  normSquared(): number {
    return weightedDot(this.weights, this.state, this.state);
  }

  stageSlopes(): Field[] {
    return this.slopes.map((slope) => fieldOf(this.space, slope));
  }

  save(): Float64Array {
    return Float64Array.from([this.steps, ...this.state, ...this.allSlopes]);
  }

  restore(saved: Float64Array): void {
    this.steps = saved[0];
    this.state.set(saved.subarray(1, 1 + this.state.length));
    this.allSlopes.set(saved.subarray(1 + this.state.length));
  }
}
