import { type Static, Type } from '@sinclair/typebox';
import { closed, described } from './parts.js';

/** A number, or an expression such as "2*pi". */
export const Scalar = Type.Unsafe<number | string>({ type: ['number', 'string'] });

export const Scalars = Type.Unsafe<readonly (number | string)[]>(Type.Array(Scalar));

/** What any file that a user writes may say about itself. */
export const Preamble = {
  $schema: Type.Optional(Type.String()),
  schemaVersion: Type.Optional(Type.Literal(1)),
};

export const MethodDefinition = closed({
  ...Preamble,
  name: Type.Optional(Type.String({ minLength: 1, maxLength: 200 })),
  a: Type.Unsafe<readonly Static<typeof Scalars>[]>(Type.Array(Scalars)),
  b: Scalars,
  c: Type.Optional(described(Scalars, 'The nodes. They must be the row sums of a.')),
  order: Type.Optional(described(Scalar, 'The order that is claimed.')),
});

export type MethodDefinition = Static<typeof MethodDefinition>;

export const FORMATS = { method: MethodDefinition };
