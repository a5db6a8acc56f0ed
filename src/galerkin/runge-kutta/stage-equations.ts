import { accumulate, blocks, weightedDot } from '#arrays';
import { StageError } from '#errors';
import { sobolevWeights, type Space } from '#spectral';
import { stageAccuracy } from './stepper.js';
import type { Drift } from '../drift/drift.js';
import { QuadraticSolver } from '../nonlinear-solver/quadratic-solver.js';
import type { Tableau } from './tableau.js';

/** Qᵢ = F_N(U + τ Σⱼ aᵢⱼQⱼ), i = 1 … s, for the slopes Q laid end to end in one array. */
export class StageEquations {
  /** Counts the evaluations of the drift. The owner may reset it. */
  drifts = 0;
  private readonly solver: QuadraticSolver;
  private readonly weights: Float64Array;
  private state: Float64Array = new Float64Array(0);
  private dt = 0;

  constructor(space: Space, tableau: Tableau, drift: Drift, tolerance?: number) {
    const weights = (this.weights = sobolevWeights(space, 1));
    const size = weights.length;
    const stageWeights = new Float64Array(size * tableau.b.length);
    for (const block of blocks(stageWeights, size)) block.set(weights);

    const guess = new Float64Array(stageWeights.length);
    const slopes = blocks(guess, size);
    const stage = new Float64Array(size);
    const slope = new Float64Array(size);
    const rightSide = (x: Float64Array, θ: number, out: Float64Array): void => {
      guess.set(x);
      for (let i = 0; i < slopes.length; i++) {
        stage.set(this.state);
        for (let j = 0; j < slopes.length; j++) accumulate(stage, θ * this.dt * tableau.a[i][j], slopes[j]);
        drift(stage, slope);
        this.drifts++;
        out.set(slope, i * size);
      }
    };
    this.solver = new QuadraticSolver(rightSide, stageWeights, stageAccuracy(space, tolerance));
  }

  /** Turns the guess in `slopes` into the solution, or throws a StageError that names `step`. */
  solve(state: Float64Array, dt: number, slopes: Float64Array, step: number): void {
    if (!this.solver.solve(slopes, this.pose(state, dt))) this.giveUp(slopes, step);
  }

  /** The same for a caller whose own iteration has already failed. */
  solveByNewton(state: Float64Array, dt: number, slopes: Float64Array, step: number): void {
    if (!this.solver.solveByNewton(slopes, this.pose(state, dt))) this.giveUp(slopes, step);
  }

  /** Returns the scale |U|/τ of the slopes. */
  private pose(state: Float64Array, dt: number): number {
    this.state = state;
    this.dt = dt;
    return Math.sqrt(weightedDot(this.weights, state, state)) / Math.abs(dt);
  }

  private giveUp(slopes: Float64Array, step: number): never {
    slopes.fill(0);
    throw new StageError(step, this.solver.residual, this.dt);
  }
}
