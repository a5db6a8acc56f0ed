import { accumulate, weightedDot } from '#arrays';

export type LinearMap = (x: Float64Array, out: Float64Array) => void;

/** Gauss stages at τNμ max|u|/2 = 3 lose a factor of about 0.72 an iteration, so 40 gain five digits or more. */
const USUAL_DIMENSION = 40;

/**
 * A tableau with eigenvalues near the imaginary axis makes the system nearly indefinite, and short cycles then stall.
 * So one that has not gained this much goes on, as far as time and memory allow.
 */
const LEAST_GAIN = 100;
const MOST_DIMENSION = 400;
const MOST_NUMBERS = 2 ** 24;

/** One cycle of GMRES (Saad and Schultz, 1986) in a weighted product. Its work space grows as needed, and is kept. */
export class Gmres {
  private readonly basis: Float64Array[];
  /** Columns of the Hessenberg matrix, made triangular by the rotations as they arrive. */
  private readonly columns: Float64Array[] = [];
  private readonly cos = new Float64Array(MOST_DIMENSION);
  private readonly sin = new Float64Array(MOST_DIMENSION);
  private readonly target = new Float64Array(MOST_DIMENSION + 1);

  constructor(private readonly weights: Float64Array) {
    this.basis = [new Float64Array(weights.length)];
  }

  /** Adds to `x` the δ that best solves Aδ = b, stopping early once the residual is `reduction` times |b|. */
  addSolution(A: LinearMap, b: Float64Array, reduction: number, x: Float64Array): void {
    const { basis, columns, target } = this;
    basis[0].set(b);
    target[0] = this.normalise(basis[0]);
    const [goal, stalled] = [reduction * target[0], target[0] / LEAST_GAIN];
    const most = Math.min(MOST_DIMENSION, MOST_NUMBERS / b.length);
    const goesOn = (size: number, left: number): boolean =>
      left > goal && (size < USUAL_DIMENSION || (left > stalled && size < most));

    let size = 0;
    while (goesOn(size, Math.abs(target[size]))) {
      basis[size + 1] ??= new Float64Array(b.length);
      columns[size] ??= new Float64Array(size + 2);
      A(basis[size], basis[size + 1]);
      this.orthogonalise(size);
      this.rotate(size);
      size++;
    }

    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) target[i] -= columns[j][i] * target[j];
      target[i] /= columns[i][i];
      accumulate(x, target[i], basis[i]);
    }
  }

  private normalise(vector: Float64Array): number {
    const norm = Math.sqrt(weightedDot(this.weights, vector, vector));
    if (norm > 0) for (let j = 0; j < vector.length; j++) vector[j] /= norm;
    return norm;
  }

  private orthogonalise(j: number): void {
    const column = this.columns[j];
    const fresh = this.basis[j + 1];
    for (let i = 0; i <= j; i++) {
      column[i] = weightedDot(this.weights, fresh, this.basis[i]);
      accumulate(fresh, -column[i], this.basis[i]);
    }
    column[j + 1] = this.normalise(fresh);
  }

  private rotate(j: number): void {
    const { cos, sin, target } = this;
    const column = this.columns[j];
    for (let i = 0; i < j; i++) {
      const upper = cos[i] * column[i] + sin[i] * column[i + 1];
      column[i + 1] = cos[i] * column[i + 1] - sin[i] * column[i];
      column[i] = upper;
    }
    const radius = Math.hypot(column[j], column[j + 1]);
    cos[j] = column[j] / radius;
    sin[j] = column[j + 1] / radius;
    column[j] = radius;
    target[j + 1] = -sin[j] * target[j];
    target[j] *= cos[j];
  }
}
