import { type Static, Type } from '@sinclair/typebox';
import { closed, described, Numbers, oneOf, Series } from './parts.js';
import { ProblemDefinition } from './problem.js';

const Curve = closed(
  {
    mean: Numbers,
    standardError: Type.Union([Numbers, Type.Null()]),
    least: Numbers,
    greatest: Numbers,
  },
  { description: 'Over the paths, at each time. One noisy path has no standard error.' },
);

const ErrorEstimate = closed(
  {
    final: Type.Number({ description: 'Of `final`, in L².' }),
    meanFinal: Type.Number({
      description: 'The mean of that over the paths. It leaves out the error of sampling.',
    }),
    h1NormSquared: Type.Number({ description: "Of a path's |u|², in the mean over the paths." }),
    splitting: Type.Optional(
      Type.Union([Type.Number(), Type.Null()], {
        description:
          'With noise: about how much further a path gets, in L², from the limit as dt → 0, in the mean over the paths. No bound, and in no other key. Null after a single step.',
      }),
    ),
    time: Numbers,
    relative: described(
      Numbers,
      "The greatest error in L² up to each time, over the path's greatest H¹ norm.",
    ),
    tolerance: Type.Number({ description: 'A path whose relative error exceeds it is not resolved.' }),
    labels: Type.Integer({ description: 'The most that any path was given.' }),
    fixedLabels: Type.Optional(Type.Integer({ description: 'The number that --labels asked for.' })),
  },
  { description: 'Estimates from above, for the noise as it was sampled. Absent for the Galerkin solution.' },
);

export const Given = Type.Optional(
  described(
    ProblemDefinition.properties.initial,
    'The initial data as it was given, where `problem` may hold only its series.',
  ),
);

export const Simulation = closed({
  schemaVersion: Type.Literal(1),
  solution: Type.Optional(
    described(oneOf(['conservative', 'dissipative']), 'Absent for the Galerkin solution.'),
  ),
  time: Type.Number(),
  steps: Type.Integer(),
  dt: Type.Number(),
  paths: Type.Integer(),
  seed: Type.Integer(),
  h1NormSquared: closed({
    initial: Type.Number(),
    mean: Type.Number(),
    standardError: Type.Union([Type.Number(), Type.Null()]),
    expected: Type.Number({ description: 'By the energy law, which holds for a symplectic method.' }),
  }),
  error: Type.Optional(ErrorEstimate),
  unresolved: Type.Optional(
    closed(
      {
        from: Type.Number({ description: 'The first time at which any path is not resolved.' }),
        paths: Type.Integer({ description: 'How many are not, at some time.' }),
      },
      { description: 'Absent if every path stays resolved.' },
    ),
  ),
  warnings: Type.Array(Type.String()),
  version: Type.String(),
  node: Type.Optional(Type.String()),
  backend: oneOf(['simd', 'reference']),
  problem: ProblemDefinition,
  given: Given,
  final: described(Series, 'The first path.'),
  meanFinal: described(Series, 'The mean over the paths.'),
  history: closed({ time: Numbers, h1NormSquared: Curve, leastSlope: Curve, tailShare: Curve }),
  snapshots: closed(
    {
      grid: closed({ origin: Type.Number(), length: Type.Number(), points: Type.Integer() }),
      time: Numbers,
      states: Type.Array(Series),
    },
    { description: 'Of the first path, with the grid of the CSV and .npy files.' },
  ),
});

export type Simulation = Static<typeof Simulation>;
export type HistoryCurve = Static<typeof Curve>;

export const FORMATS = { simulation: Simulation };
