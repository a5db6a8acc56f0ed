import { accumulate, weightedDot } from '#arrays';
import { Gmres } from './gmres.js';

/** The right side of x = G(x, θ): a polynomial of degree at most 2 in x, for a step shortened to the fraction θ. */
export type QuadraticMap = (x: Float64Array, θ: number, out: Float64Array) => void;

/** Residuals are measured as |G(x) − x| / scale. */
export interface Accuracy {
  /** A residual this small ends the iteration. */
  readonly tolerance: number;
  /** A residual that has stopped falling is put down to round-off only if it is below this. */
  readonly floor: number;
}

/** Beyond this ratio of successive residuals, Newton's method is the cheaper one. */
const SLOW_CONTRACTION = 0.75;
const NEWTON_ITERATIONS = 40;
const NEWTON_REDUCTION = 1e-4;
const SHORTEST_STRIDE = 1 / 64;

/**
 * Solves x = G(x, 1) by fixed-point iteration, failing that by Newton-GMRES, and failing that by Newton-GMRES along
 * a growing θ. The reduced, five-field and tangent stage equations all have this form.
 */
export class QuadraticSolver {
  /** The last relative residual. */
  residual = NaN;
  private readonly defect: Float64Array;
  private readonly probe: Float64Array;
  private readonly image: Float64Array;
  private readonly base: Float64Array;
  private readonly lastSolution: Float64Array;
  private gmres?: Gmres;
  private θ = 1;
  private scale = 1;

  constructor(
    private readonly G: QuadraticMap,
    private readonly weights: Float64Array,
    private readonly accuracy: Accuracy,
  ) {
    const vector = (): Float64Array => new Float64Array(weights.length);
    this.defect = vector();
    this.probe = vector();
    this.image = vector();
    this.base = vector();
    this.lastSolution = vector();
  }

  /** Improves the guess `x` in place. If it returns false, `x` means nothing. */
  solve(x: Float64Array, scale: number): boolean {
    return this.solveByIteration(x, scale) || this.solveByNewton(x, scale);
  }

  /** Ignores what `x` holds: a diverged iterate is a worse start than zero. */
  solveByNewton(x: Float64Array, scale: number): boolean {
    this.scale = scale;
    this.lastSolution.fill(0);
    let reached = 0;
    let stride = 1;
    let ofWholeStep = NaN;
    while (reached < 1 && stride >= SHORTEST_STRIDE) {
      this.θ = Math.min(1, reached + stride);
      x.set(this.lastSolution);
      if (this.newton(x)) {
        reached = this.θ;
        this.lastSolution.set(x);
      } else stride /= 2;
      if (this.θ === 1) ofWholeStep = this.residual;
    }
    // A shortened step may have come close, which says nothing of the one that was asked for.
    this.residual = ofWholeStep;
    return reached === 1;
  }

  private solveByIteration(x: Float64Array, scale: number): boolean {
    this.scale = scale;
    this.θ = 1;
    for (let before = Infinity; ; before = this.residual) {
      this.measure(x);
      x.set(this.image);
      if (this.isSolved(before)) return true;
      if (!(this.residual < SLOW_CONTRACTION * before)) return false;
    }
  }

  private newton(x: Float64Array): boolean {
    this.gmres ??= new Gmres(this.weights);
    let first = Infinity;
    for (
      let iteration = 0, before = Infinity;
      iteration < NEWTON_ITERATIONS;
      iteration++, before = this.residual
    ) {
      this.measure(x);
      if (this.isSolved(before)) return true;
      if (iteration === 0) first = this.residual;
      if (!(this.residual <= 4 * first)) return false;
      this.base.set(x);
      this.gmres.addSolution(this.jacobian, this.defect, NEWTON_REDUCTION, x);
    }
    return false;
  }

  /** out = (I − G′)v. A central difference is exact for a quadratic, so its width is chosen for round-off alone. */
  private readonly jacobian = (v: Float64Array, out: Float64Array): void => {
    out.set(v);
    for (let side = -1; side <= 1; side += 2) {
      this.probe.set(this.base);
      accumulate(this.probe, side * this.scale, v);
      this.G(this.probe, this.θ, this.image);
      accumulate(out, -side / (2 * this.scale), this.image);
    }
  };

  private measure(x: Float64Array): void {
    const { defect, image } = this;
    this.G(x, this.θ, image);
    for (let j = 0; j < x.length; j++) defect[j] = image[j] - x[j];
    const size = Math.sqrt(weightedDot(this.weights, defect, defect));
    this.residual = size === 0 ? 0 : size / this.scale;
  }

  private isSolved(before: number): boolean {
    const { residual, accuracy } = this;
    return (
      residual <= accuracy.tolerance || (residual <= accuracy.floor && residual >= SLOW_CONTRACTION * before)
    );
  }
}
