import { type FourierTransform, fourierTransform, wavenumber } from '#spectral';

/** A field at any x in constant time: the cubic through its values and slopes on a grid, off by (kh)⁴/384. */
export class FieldTable {
  private readonly spectrum: Float64Array;
  /** At each point the value, and the slope times the spacing. */
  private readonly grid: Float64Array;
  private readonly transform: FourierTransform;

  /** `points` is a power of two. */
  constructor(
    private readonly length: number,
    private readonly points: number,
  ) {
    [this.spectrum, this.grid] = [new Float64Array(2 * points), new Float64Array(2 * points)];
    this.transform = fourierTransform(points);
  }

  /** The values are the real part of one transform, and the slopes its imaginary part. */
  fill(coefficients: Float64Array): this {
    const { spectrum, points } = this;
    spectrum[0] = coefficients[0];
    for (let k = 1; 2 * k < coefficients.length; k++) {
      const turn = wavenumber({ length: points }, k);
      const [cos, sin] = [coefficients[2 * k] / 2, coefficients[2 * k + 1] / 2];
      spectrum[2 * k] = (1 + turn) * cos;
      spectrum[2 * k + 1] = (1 + turn) * sin;
      spectrum[2 * (points - k)] = (1 - turn) * cos;
      spectrum[2 * (points - k) + 1] = (turn - 1) * sin;
    }
    this.transform(spectrum, this.grid);
    return this;
  }

  valueAt(x: number): number {
    const { grid, points } = this;
    const place = x * (points / this.length);
    const whole = Math.floor(place);
    const s = place - whole;
    const here = 2 * (whole & (points - 1));
    const there = 2 * ((whole + 1) & (points - 1));
    const rise = grid[there] - grid[here];
    const bend = (1 - s) * (grid[here + 1] - rise) + s * (rise - grid[there + 1]);
    return grid[here] + s * (rise + (1 - s) * bend);
  }

  slopeAt(x: number): number {
    const half = this.length / this.points / 64;
    return (this.valueAt(x + half) - this.valueAt(x - half)) / (2 * half);
  }
}
