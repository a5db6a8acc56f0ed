import { type Static, type TOptional, Type } from '@sinclair/typebox';
import { MethodDefinition, Preamble, Scalar, Scalars } from './method.js';
import { closed, described, oneOf } from './parts.js';

function optionalScalar(description: string): TOptional<typeof Scalar> {
  return Type.Optional(described(Scalar, description));
}

const Initial = closed(
  {
    mean: Type.Optional(Scalar),
    cos: Type.Optional(Scalars),
    sin: Type.Optional(Scalars),
    expression: optionalScalar('A formula in x.'),
    periodize: Type.Optional(
      Type.Boolean({
        description: 'Whether to sum the expression over its periodic images. Default: false.',
      }),
    ),
    peakons: Type.Optional(
      Type.Array(closed({ position: Scalar, height: Scalar }), {
        description: 'The periodic multipeakon whose u has these heights at these positions.',
      }),
    ),
    file: Type.Optional(Type.String({ minLength: 1, description: 'Samples, relative to the problem file.' })),
    variable: Type.Optional(
      Type.String({
        minLength: 1,
        description: 'The variable of a .npz, .mat or Octave file that holds u, such as u0 or run.u.',
      }),
    ),
    column: Type.Optional(
      Type.Unsafe<string | number>({
        type: ['string', 'integer'],
        minimum: 1,
        description: 'The column that holds u: its name, or its number counted from 1.',
      }),
    ),
    x: Type.Optional(
      Type.Unsafe<string | number | boolean>({
        type: ['string', 'integer', 'boolean'],
        minimum: 1,
        description: 'The column or variable that holds x, or false if none does. true is the first column.',
      }),
    ),
    along: Type.Optional(
      Type.Unsafe<'columns' | 'rows'>({
        enum: ['columns', 'rows'],
        description: 'Whether each column or each row of a matrix runs along x. Default: detected.',
      }),
    ),
    skip: Type.Optional(
      Type.Integer({
        description: 'How many lines of numbers at the top are no samples. Default: detected.',
      }),
    ),
    repeatsEnd: Type.Optional(
      Type.Boolean({ description: 'Whether the last sample repeats the first. Default: detected.' }),
    ),
    removeMean: Type.Optional(Type.Boolean()),
  },
  { description: 'One of: a series (mean, cos, sin), an expression, peakons, a file.' },
);

const Noise = closed(
  {
    amplitude: optionalScalar('sigma_m = amplitude / (1 + mu_m^2)'),
    modes: optionalScalar('How many modes the amplitude forces. Default: 50.'),
    sigma: Type.Optional(Scalars),
  },
  { description: 'Either amplitude, with or without modes, or sigma. Default: no noise.' },
);

export const ProblemDefinition = closed({
  ...Preamble,
  length: optionalScalar('The period. Default: 2 pi, or what the x column of a sample file says.'),
  origin: optionalScalar('Where the period starts. Default: 0, or the first x of a sample file.'),
  modes: optionalScalar('N, the highest Fourier mode. Default: chosen from the data.'),
  dt: optionalScalar('The time step. Default: chosen from the data and N.'),
  endTime: Scalar,
  method: Type.Optional(
    Type.Unsafe<string | MethodDefinition>({
      ...MethodDefinition,
      type: ['string', 'object'],
      description: 'A name, a method file relative to the problem file, or a tableau. Default: midpoint.',
    }),
  ),
  splitting: Type.Optional(oneOf(['lie', 'strang'])),
  initial: Initial,
  noise: Type.Optional(Type.Unsafe<Static<typeof Noise> | null>({ ...Noise, type: ['object', 'null'] })),
  paths: optionalScalar('Default: 1.'),
  seed: optionalScalar('Default: 1.'),
});

export type ProblemDefinition = Static<typeof ProblemDefinition>;

export const FORMATS = { problem: ProblemDefinition };
