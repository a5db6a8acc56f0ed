import { accumulate } from '#arrays';
import { InputError } from '#errors';
import { type Field, type Space, wavenumber, withModes, zeroField } from './field.js';

export function commonLength(spaces: readonly Space[]): number {
  const { length } = spaces[0];
  const other = spaces.find((space) => space.length !== length);
  if (other) throw new InputError(`Fields of lengths ${length} and ${other.length} cannot be combined.`);
  return length;
}

/** Σ weights[i] · fields[i], of the highest degree among the fields. */
export function combination(weights: readonly number[], fields: readonly Field[]): Field {
  const result = zeroField({ length: commonLength(fields), modes: Math.max(...fields.map((u) => u.modes)) });
  fields.forEach((u, index) => accumulate(result.coefficients, weights[index], u.coefficients));
  return result;
}

export function plus(...fields: Field[]): Field {
  return combination(
    fields.map(() => 1),
    fields,
  );
}

export function minus(u: Field, v: Field): Field {
  return combination([1, -1], [u, v]);
}

export function times(factor: number, u: Field): Field {
  return combination([factor], [u]);
}

/** The Fourier multiplier that sends e^{iκx} to (even(κ) + i odd(κ)) e^{iκx}, and the mean to `ofMean` times itself. */
export function multiplier(
  u: Field,
  ofMean: number,
  even: (κ: number) => number,
  odd: (κ: number) => number,
): Field {
  const result = zeroField(u);
  const [from, to] = [u.coefficients, result.coefficients];
  to[0] = ofMean * from[0];
  for (let k = 1; k <= u.modes; k++) {
    const κ = wavenumber(u, k);
    const real = even(κ);
    const imaginary = odd(κ);
    to[2 * k] = real * from[2 * k] + imaginary * from[2 * k + 1];
    to[2 * k + 1] = real * from[2 * k + 1] - imaginary * from[2 * k];
  }
  return result;
}

const none = (): number => 0;

/** ∂ₓu */
export function dx(u: Field): Field {
  return multiplier(u, 0, none, (κ) => κ);
}

/** ∂ₓ⁻¹u: the antiderivative of mean zero of u less its mean. */
export function antiderivative(u: Field): Field {
  return multiplier(u, 0, none, (κ) => -1 / κ);
}

/** Λu = (1 − ∂ₓ²)⁻¹u */
export function lambda(u: Field): Field {
  return multiplier(u, 1, (κ) => 1 / (1 + κ * κ), none);
}

/** x ↦ u(x − distance) */
export function shifted(u: Field, distance: number): Field {
  return multiplier(
    u,
    1,
    (κ) => Math.cos(κ * distance),
    (κ) => -Math.sin(κ * distance),
  );
}

/** P_N u: modes 1 to N. As in the paper, it removes the mean. */
export function project(u: Field, modes: number): Field {
  const result = withModes(u, modes);
  result.coefficients[0] = 0;
  return result;
}
