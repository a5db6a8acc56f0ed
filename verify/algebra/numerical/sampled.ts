import { dx, type Field, interpolate, valuesOnGrid, withModes } from '#spectral';

/**
 * A function that is known on a grid, such as √u. Products of these are taken point by point, whereas those of
 * plain fields are exact and add their degrees. As a field it is its trigonometric interpolant.
 */
export class Sampled implements Field {
  readonly modes: number;
  private derivative?: Sampled;
  private rootMeanSquare?: number;

  private constructor(
    readonly length: number,
    readonly points: number,
    private grid?: Float64Array,
    private series?: Float64Array,
  ) {
    this.modes = Math.floor(points / 2);
  }

  /** From the values at xⱼ = jL/n. */
  static through(length: number, values: Float64Array): Sampled {
    return new Sampled(length, values.length, values);
  }

  /** Modes that the grid cannot carry are dropped. */
  static of(f: Field, points: number): Sampled {
    if (f instanceof Sampled && f.points === points) return f;
    const modes = Math.floor(points / 2);
    return new Sampled(
      f.length,
      points,
      undefined,
      (f.modes === modes ? f : withModes(f, modes)).coefficients,
    );
  }

  static constant(length: number, points: number, value: number): Sampled {
    return Sampled.through(length, new Float64Array(points).fill(value));
  }

  // A reference solution spends most of its time in these three loops, which a general `pointwise` would slow threefold.
  static sum({ length, values: a }: Sampled, { values: b }: Sampled): Sampled {
    const values = a.slice();
    for (let j = 0; j < values.length; j++) values[j] += b[j];
    return Sampled.through(length, values);
  }

  static product({ length, values: a }: Sampled, { values: b }: Sampled): Sampled {
    const values = a.slice();
    for (let j = 0; j < values.length; j++) values[j] *= b[j];
    return Sampled.through(length, values);
  }

  times(factor: number): Sampled {
    if (factor === 1) return this;
    const values = this.values.slice();
    for (let j = 0; j < values.length; j++) values[j] *= factor;
    return Sampled.through(this.length, values);
  }

  /** The root mean square. */
  get size(): number {
    if (this.rootMeanSquare === undefined) {
      const all = this.grid ?? this.coefficients;
      let squares = this.grid ? 0 : all[0] ** 2;
      for (let j = 0; j < all.length; j++) squares += all[j] * all[j];
      this.rootMeanSquare = Math.sqrt(squares / (this.grid ? all.length : 2));
    }
    return this.rootMeanSquare;
  }

  get values(): Float64Array {
    return (this.grid ??= valuesOnGrid(this, this.points));
  }

  get coefficients(): Float64Array {
    return (this.series ??= interpolate(this.length, this.values).coefficients);
  }

  /** ∂ₓf. It is kept, since a formula asks for the same derivative many times. */
  get slope(): Sampled {
    return (this.derivative ??= Sampled.of(dx(this), this.points));
  }
}
