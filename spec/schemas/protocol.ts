import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers, PartialSeries } from './parts.js';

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

// Replies come from other people's programs, which may say more than they are asked.
export const HelloReply = Type.Object({
  id: Id,
  name: Type.String(),
  order: Type.Number({ minimum: 1 }),
  ownNoise: Type.Optional(Type.Boolean()),
});

export const AdvanceReply = Type.Object({ id: Id, state: PartialSeries });

export const ErrorReply = Type.Object({ id: Type.Union([Id, Type.Null()]), error: Type.String() });

export type HelloRequest = Static<typeof HelloRequest>;
export type AdvanceRequest = Static<typeof AdvanceRequest>;
export type HelloReply = Static<typeof HelloReply>;
export type AdvanceReply = Static<typeof AdvanceReply>;
export type ErrorReply = Static<typeof ErrorReply>;

export const FORMATS = {
  'protocol-request': Type.Union([HelloRequest, AdvanceRequest]),
  'protocol-reply': Type.Union([HelloReply, AdvanceReply, ErrorReply]),
};
