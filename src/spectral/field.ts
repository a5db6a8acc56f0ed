import { InputError } from '#errors';

/** The trigonometric polynomials of degree at most N = `modes` on a torus of period L = `length`. */
export interface Space {
  readonly length: number;
  readonly modes: number;
}

/**
 * u(x) = mean + Σₖ aₖ cos(kμx) + bₖ sin(kμx), with μ = 2π/L and x measured from the origin.
 * `coefficients` is [mean, 0, a₁, b₁, …, a_N, b_N]. Operations return new fields and leave their arguments alone.
 */
export interface Field extends Space {
  readonly coefficients: Float64Array;
}

/** A field as it crosses an interface. */
export interface Series {
  mean: number;
  cos: number[];
  sin: number[];
}

export function coefficientCount(space: Space): number {
  return 2 * space.modes + 2;
}

/** kμ */
export function wavenumber(space: Pick<Space, 'length'>, k: number): number {
  return (2 * Math.PI * k) / space.length;
}

export function zeroField(space: Space): Field {
  const { length, modes } = space;
  if (!(length > 0 && Number.isFinite(length)))
    throw new InputError(`The length must be positive, not ${length}.`);
  if (!(Number.isInteger(modes) && modes >= 0)) {
    throw new InputError(`The number of modes must be a whole number, not ${modes}.`);
  }
  return { length, modes, coefficients: new Float64Array(coefficientCount(space)) };
}

/** A field with a copy of these coefficients, cut or padded with zeros to fit the space. */
export function fieldOf(space: Space, coefficients: Float64Array): Field {
  const field = zeroField(space);
  field.coefficients.set(coefficients.subarray(0, field.coefficients.length));
  return field;
}

/** The same function with modes above `modes` dropped, or zero ones added. Unlike P_N it keeps the mean. */
export function withModes(u: Field, modes: number): Field {
  return fieldOf({ length: u.length, modes }, u.coefficients);
}

/** A missing part is zero. The degree is that of the longer array. */
export function fromSeries(length: number, series: Partial<Series>): Field {
  const { mean = 0, cos = [], sin = [] } = series;
  const field = zeroField({ length, modes: Math.max(cos.length, sin.length) });
  field.coefficients[0] = mean;
  cos.forEach((value, index) => (field.coefficients[2 * index + 2] = value));
  sin.forEach((value, index) => (field.coefficients[2 * index + 3] = value));
  return field;
}

export function toSeries(u: Field): Series {
  // Filled by a loop, these hold plain doubles. `Array.from` would box each one, at three times the memory.
  const [cos, sin] = [new Array<number>(u.modes), new Array<number>(u.modes)];
  for (let k = 1; k <= u.modes; k++) {
    cos[k - 1] = u.coefficients[2 * k];
    sin[k - 1] = u.coefficients[2 * k + 1];
  }
  return { mean: u.coefficients[0], cos, sin };
}

export function isConstant(u: Field): boolean {
  return u.coefficients.every((value, index) => index === 0 || value === 0);
}
