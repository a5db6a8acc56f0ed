// Generated states fill every mode, and real initial data seldom does.
import { type Field, fieldOf } from '#spectral';

/** What each shape multiplies a coefficient of mode k by, and what is wrong with a solver that fails only on it. */
export const SHAPES = {
  padded: {
    weight: (k: number): number => Number(k <= 2),
    cause:
      'The solver is right only while every mode is filled: modes that start at zero must be evolved too, and small coefficients kept.',
  },
  'one mode': {
    weight: (k: number, N: number): number => Number(k === Math.ceil(N / 3)),
    cause: 'The solver is wrong for a single mode: modes that start at zero must be evolved too.',
  },
  odd: {
    weight: (_k: number, _N: number, isSine: boolean): number => Number(isSine),
    cause: 'The solver is wrong for a pure sine series, and right once there are cosines too.',
  },
  even: {
    weight: (_k: number, _N: number, isSine: boolean): number => Number(!isSine),
    cause:
      'The solver is wrong for a pure cosine series: sines appear at once, so its coefficients do not stay real.',
  },
  analytic: {
    weight: (k: number, N: number): number => 1e-12 ** ((k - 1) / N),
    cause:
      'The solver is wrong only where the spectrum decays fast: small coefficients must not be filtered or rounded away.',
  },
};

export type Shape = keyof typeof SHAPES;

export function shaped(U: Field, shape: Shape): Field {
  const { weight } = SHAPES[shape];
  return fieldOf(
    U,
    U.coefficients.map((value, j) => weight(j >> 1, U.modes, j % 2 === 1) * value),
  );
}
