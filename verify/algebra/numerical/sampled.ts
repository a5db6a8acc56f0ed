import { dx, type Field, interpolate, valuesOnGrid, withModes } from '#spectral';

/**
 * A function that is known on a grid, such as √u. Products of these are taken point by point, whereas those of
 * plain fields are exact and add their degrees. As a field it is its trigonometric interpolant.
 */
export class Sampled implements Field {
  readonly modes: number;
  private derivative?: Sampled;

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
    return new Sampled(f.length, points, undefined, withModes(f, Math.floor(points / 2)).coefficients);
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
