import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers, oneOf, PartialSeries } from './parts.js';

export const PROTOCOL_VERSION = 1;

const Id = Type.Union([Type.Number(), Type.String()]);

export const HelloRequest = closed({
  id: Id,
  op: Type.Literal('hello'),
  protocol: Type.Literal(PROTOCOL_VERSION),
});

export const AdvanceRequest = closed({
  id: Id,
  op: Type.Literal('advance'),
  length: Type.Number({ exclusiveMinimum: 0 }),
  dt: Type.Number({ exclusiveMinimum: 0 }),
  steps: Type.Integer({ minimum: 0 }),
  state: PartialSeries,
  sigma: Type.Optional(Numbers),
  increments: Type.Optional(Type.Array(closed({ cos: Numbers, sin: Numbers }))),
  seed: Type.Optional(Type.Integer()),
});

const NumbersByName = Type.Record(Type.String(), Numbers);

/** What a solver gets that says `grid` in its hello. */
export const GridRequest = closed({
  id: Id,
  op: Type.Literal('advance'),
  length: Type.Number({ exclusiveMinimum: 0 }),
  dt: Type.Number({ exclusiveMinimum: 0 }),
  steps: Type.Integer({ minimum: 0 }),
  /** u at x = j length/n, for j = 0 … n − 1. */
  values: Numbers,
  /** The increment over each half step, on the same grid. */
  forcing: Type.Optional(Type.Array(Numbers)),
  parameters: Type.Optional(Type.Record(Type.String(), Type.Number())),
  /** The equation's given functions, on the same grid. */
  functions: Type.Optional(NumbersByName),
  /** For each Brownian motion, its increment over each half step. Missing means the equation without its noise terms. */
  brownian: Type.Optional(NumbersByName),
});

/** The same for an equation with several fields. */
export const SystemRequest = closed({ ...GridRequest.properties, values: NumbersByName });

// Replies come from other people's programs, which may say more than they are asked.
export const HelloReply = Type.Object({
  id: Id,
  name: Type.String(),
  order: Type.Number({ minimum: 1 }),
  ownNoise: Type.Optional(Type.Boolean()),
  splitting: Type.Optional(oneOf(['lie', 'strang'])),
  anyState: Type.Optional(Type.Boolean()),
  grid: Type.Optional(
    Type.Object({
      order: Type.Union([Type.Number({ minimum: 1 }), Type.Literal('spectral')]),
      points: Type.Optional(Type.Array(Type.Integer({ minimum: 16 }), { minItems: 1 })),
      length: Type.Optional(Type.Number({ minimum: 1e-6, maximum: 1e6 })),
      courant: Type.Optional(Type.Number({ minimum: 1e-3 })),
      diffusive: Type.Optional(Type.Number({ minimum: 1e-3 })),
    }),
  ),
  forcing: Type.Optional(oneOf(['velocity', 'momentum', 'brownian'])),
  strongOrder: Type.Optional(Type.Number({ exclusiveMinimum: 0 })),
  keeps: Type.Optional(Type.Array(oneOf(['mean', 'energy']))),
});

export const AdvanceReply = Type.Object({ id: Id, state: PartialSeries });

export const GridReply = Type.Object({ id: Id, values: Type.Union([Numbers, NumbersByName]) });

export const ErrorReply = Type.Object({ id: Type.Union([Id, Type.Null()]), error: Type.String() });

export type HelloRequest = Static<typeof HelloRequest>;
export type AdvanceRequest = Static<typeof AdvanceRequest>;
export type GridRequest = Static<typeof GridRequest>;
export type SystemRequest = Static<typeof SystemRequest>;
export type HelloReply = Static<typeof HelloReply>;
export type AdvanceReply = Static<typeof AdvanceReply>;
export type ErrorReply = Static<typeof ErrorReply>;

export const FORMATS = {
  'protocol-request': Type.Union([HelloRequest, AdvanceRequest, GridRequest, SystemRequest]),
  'protocol-reply': Type.Union([HelloReply, AdvanceReply, GridReply, ErrorReply]),
};
