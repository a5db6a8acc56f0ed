import { type Static, Type } from '@sinclair/typebox';
import { closed, described, oneOf } from './parts.js';
import { ProblemDefinition } from './problem.js';
import { Given } from './simulation.js';

const OrUnknown = Type.Union([Type.Number(), Type.Null()]);

const Order = closed(
  { estimate: OrUnknown, lower: OrUnknown, upper: OrUnknown, unknown: Type.Optional(Type.String()) },
  {
    description:
      'An order in dt. Where the runs cannot show it, the numbers are null and "unknown" says why.',
  },
);

const distances = {
  error: described(OrUnknown, 'From the limit.'),
  gap: Type.Number({ description: 'From the run with half the dt, or twice the modes.' }),
};

export const Convergence = closed({
  schemaVersion: Type.Literal(1),
  error: closed(
    { time: OrUnknown, modes: OrUnknown },
    {
      description:
        'The distance in L2 of the end state from the limit in dt and in N; null if the runs cannot tell, and a warning says why.',
    },
  ),
  roundOff: Type.Optional(Type.Number({ description: 'An error below this is known only to be below it.' })),
  size: Type.Number({ description: 'The L2 norm of the end state.' }),
  strongOrder: Order,
  weakOrder: Type.Optional(Order),
  needs: Type.Optional(
    closed(
      { tolerance: Type.Number(), dt: OrUnknown, modes: OrUnknown },
      { description: 'What kept to the tolerance in a run; null if none was found.' },
    ),
  ),
  warnings: Type.Array(Type.String()),
  samples: Type.Integer({ description: 'The paths behind the orders.' }),
  inTime: Type.Array(
    closed({
      dt: Type.Number(),
      ...distances,
      weakGap: Type.Optional(closed({ mean: Type.Number(), standardError: Type.Number() })),
    }),
  ),
  inModes: Type.Array(closed({ modes: Type.Integer(), ...distances })),
  version: Type.String(),
  node: Type.String(),
  backend: oneOf(['simd', 'reference']),
  problem: ProblemDefinition,
  given: Given,
});

export type Convergence = Static<typeof Convergence>;
export type Order = Static<typeof Order>;

export const FORMATS = { convergence: Convergence };
