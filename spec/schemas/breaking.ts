import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers } from './parts.js';
import { ProblemDefinition } from './problem.js';
import { Given } from './simulation.js';

const Fate = Type.Union([
  closed({ broke: Type.Literal(false) }, { description: 'The path survives to endTime.' }),
  closed({
    broke: Type.Literal(true),
    time: Type.Number(),
    position: Type.Number({ description: 'From origin up to origin + length.' }),
    timeError: Type.Number({
      description: 'Covers the labels, the steps and the reading of the initial data, on the same noise.',
    }),
  }),
]);

const Kink = closed(
  { position: Type.Number(), jump: Type.Number(), slopeJump: Type.Number() },
  { description: 'The jumps of u and of its slope. Both are 0 where only a higher derivative jumps.' },
);

const Promised = Type.Union([
  closed({ applies: Type.Literal(true), time: Type.Number({ description: 'T0 of Theorem 2.1.' }) }),
  closed({ applies: Type.Literal(false), reason: Type.String() }),
]);

const Portrait = closed(
  {
    time: Numbers,
    /** It lacks the moment of breaking. */
    leastSlope: Numbers,
    /** The first is the most compressed at the end. x is not reduced to one period. */
    characteristics: Type.Array(closed({ start: Type.Number(), x: Numbers })),
    profiles: Type.Array(closed({ time: Type.Number(), x: Numbers, u: Numbers })),
  },
  {
    description: 'What the page shows of the first path, to six digits and with x measured from the origin.',
  },
);

export const Breaking = closed({
  schemaVersion: Type.Literal(1),
  paths: Type.Array(Fate),
  probability: closed(
    { estimate: Type.Number(), lower: Type.Number(), upper: Type.Number(), confidence: Type.Number() },
    { description: 'Of breaking by endTime, with the exact binomial interval. Without noise it is certain.' },
  ),
  endTime: Type.Number(),
  seed: Type.Integer(),
  tolerance: Type.Number({ description: 'The relative error of the time that was aimed at.' }),
  kinks: Type.Optional(Type.Array(Kink)),
  theorem: Type.Optional(Promised),
  warnings: Type.Array(Type.String()),
  version: Type.String(),
  node: Type.Optional(Type.String()),
  problem: ProblemDefinition,
  given: Given,
  portrait: Type.Optional(Portrait),
});

export type Breaking = Static<typeof Breaking>;
export type Portrait = Static<typeof Portrait>;
export type Promised = Static<typeof Promised>;
export type Fate = Static<typeof Fate>;

export const FORMATS = { breaking: Breaking };
